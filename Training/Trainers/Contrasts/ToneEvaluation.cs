using SapiVoices.Builder.Alignment;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Trainers.Prosody;

namespace SapiVoices.Trainers.Contrasts;

/// <summary>Asks a classifier that knows only the other Thai speakers for the tones of the main speaker, and for ours.</summary>
internal static class ToneEvaluation
{
    private const int Neighbours = 15;

    [TrainingTask("evaluate-tones", "Thai tones of held-out sentences, by a classifier fitted to speakers whose tones we did not learn")]
    public static void Evaluate(TrainingContext context)
    {
        var syllables = SpokenSyllable.Load(context, "th").FindAll(syllable => ContrastMeter.CarriesTone(syllable.Place.Syllable));
        var known =
            syllables.FindAll(syllable => syllable.Clip.Person.Slot != ProsodyTraining.ThaiSpeaker && syllable.Semitones is not null);
        void Report(string who, IEnumerable<(Tone Tone, float[]? Points)> tones)
        {
            var voiced = tones.Where(tone => tone.Points is not null).ToList();
            var examples = known.Select(syllable => (syllable.Place.Syllable.Tone, syllable.Semitones));
            int right = voiced.Count(tone => ContrastMeter.Vote(examples, tone.Points!, Neighbours) == tone.Tone);
            Console.WriteLine(
                $"{who}: {100.0 * right / voiced.Count:0.0}% of {voiced.Count} voiced syllables, by {known.Count} of other speakers");
        }

        var own = syllables.FindAll(syllable => syllable.Clip is { IsHeldOut: true, Person.Slot: ProsodyTraining.ThaiSpeaker });
        if (own.Count == 0)
            throw new IOException("No sentence is held out. Name the folder of the judges and their lists, with -Judges DIR.");
        Report("the main speaker", own.Select(syllable => (syllable.Place.Syllable.Tone, syllable.Semitones)));

        var (library, transcriber) =
            (new VoiceLibrary(context.VoiceData, context.Cache), new Transcriber(new DataFolder(context.VoiceData), context.Cache));
        string[] sentences = [.. own.Select(syllable => syllable.Clip.Clip.Text).Distinct()];
        foreach (var info in library.Voices.Where(voice => voice.Language == "th"))
        {
            var said = new ContrastMeter(library.Load(info.Name), ContrastMeter.OwnTracker).Tones(sentences, transcriber);
            Report(info.Name, said.Select(syllable => (syllable.Tone, syllable.Points)));
        }
    }
}
