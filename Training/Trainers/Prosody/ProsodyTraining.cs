using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Utterances;
using SapiVoices.Synth.Prosody;
using SapiVoices.Trainers.Recordings;

namespace SapiVoices.Trainers.Prosody;

/// <summary>Fits the rows of the prosody tables to recordings, starting from the written rules.</summary>
internal static class ProsodyTraining
{
    /// <summary>A written rule counts as this many examples.</summary>
    public const double RuleStrength = 25;

    /// <summary>The Thai voices follow one man, which leaves the other speakers to judge their tones.</summary>
    public const string ThaiSpeaker = "th-1";

    [TrainingTask("train-voices-2-prosody", "Learns Thai and Sinhala durations, pitch and loudness, Thai pauses and Macedonian durations")]
    public static void Train(TrainingContext context)
    {
        Learn(context, "th", (said, rules) => [.. DurationFit.Rows(said, rules), .. ThaiShapes(said, rules), Pause(said)]);
        Learn(context, "si", (said, rules) => [.. DurationFit.Rows(said, rules), .. ShapeFit.Rows(said, rules)]);
        Learn(context, "mk", DurationFit.Rows);
    }

    private static void Learn(TrainingContext context, string language, Func<List<SpokenSyllable>, ProsodyTable, List<LearnedRow>> fit)
    {
        var voiceData = new DataFolder(context.VoiceData);
        var syllables = SpokenSyllable.Load(context, language)
            .FindAll(syllable => !syllable.Clip.IsHeldOut && (language != "th" || syllable.Clip.Person.Slot == ThaiSpeaker));
        var rows = fit(syllables, ProsodyTable.Load(voiceData, language, learned: false));
        string credits = Corpus.Credits(syllables.Select(syllable => syllable.Clip.Clip.Corpus));
        File.WriteAllText(
            voiceData.Subfolder(language).PathOf(ProsodyTable.LearnedFile),
            $"# Written by train-voices-2-prosody from: {credits}.\n{string.Join('\n', rows)}\n");
        Console.WriteLine($"{language}: {rows.Count} rows from {syllables.Count} syllables");
    }

    /// <summary>A Thai space often ends a sentence where we plan a continuation, so that tune keeps its rule.</summary>
    private static IEnumerable<LearnedRow> ThaiShapes(List<SpokenSyllable> syllables, ProsodyTable rules) =>
        ShapeFit.Rows(syllables, rules).Where(row => !row.Name.StartsWith("continuation", StringComparison.Ordinal));

    /// <summary>
    /// How long the speaker waits where we plan a normal pause, which in Thai is at a space. The longer waits are hesitations.
    /// </summary>
    private static LearnedRow Pause(List<SpokenSyllable> syllables)
    {
        var waits = syllables.Where(
            syllable => syllable is { Break: PhraseBreak.Normal, Place.EndsPhrase: true, PauseSeconds: < float.PositiveInfinity });
        float[] seconds = [.. waits.Select(syllable => syllable.PauseSeconds).Order()];
        return new LearnedRow("pause", "normal", [1000 * seconds[seconds.Length / 4]], "0");
    }
}
