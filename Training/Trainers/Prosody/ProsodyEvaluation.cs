using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Prosody;

namespace SapiVoices.Trainers.Prosody;

/// <summary>Compares planned prosody with native speakers' recordings that nothing was trained on.</summary>
internal static class ProsodyEvaluation
{
    [TrainingTask("evaluate-prosody", "Thai and Sinhala durations and pitch, on the sentences that the judges' lists hold out")]
    public static void Evaluate(TrainingContext context)
    {
        foreach (string language in (string[])["th", "si"])
        {
            var heldOut = SpokenSyllable.Load(context, language).FindAll(syllable => syllable.Clip.IsHeldOut);
            if (heldOut.Count == 0)
                throw new IOException("No sentence is held out. Name the folder of the judges and their lists, with -Judges DIR.");
            Console.WriteLine(
                $"{language}: {heldOut.DistinctBy(syllable => syllable.Clip.Clip.Id).Count()} sentences, {heldOut.Count} syllables");
            foreach (bool learned in (bool[])[false, true])
            {
                var prosody = new LanguageProsody(ProsodyTable.Load(new DataFolder(context.VoiceData), language, learned));
                Console.WriteLine($"{language} {(learned ? "learned" : "rules")}: "
                    + $"durations {Compare(DurationPairs(heldOut, prosody), "ms")}; "
                    + $"pitch {Compare(PitchPairs(heldOut, prosody.Pitch), "semitones")}");
            }
        }
    }

    /// <summary>At the speaker's overall speed.</summary>
    private static List<(double Planned, double Said)> DurationPairs(List<SpokenSyllable> syllables, LanguageProsody prosody)
    {
        var pairs = syllables.SelectMany(syllable => syllable.Labels.Select((label, i) =>
            (Planned: prosody.Durations.Seconds(syllable.Place, i, prosody.Allophone(syllable.Place, i)), Said: label.Seconds))).ToList();
        double speed = pairs.Average(pair => pair.Said) / pairs.Average(pair => pair.Planned);
        return pairs.ConvertAll(pair => (1000 * speed * pair.Planned, 1000.0 * pair.Said));
    }

    /// <summary>At the speaker's overall level.</summary>
    private static List<(double Planned, double Said)> PitchPairs(List<SpokenSyllable> syllables, PitchModel model)
    {
        var (pairs, shapes) = (new List<(double Planned, double Said)>(), new List<(int Shape, float Weight)>());
        foreach (var syllable in syllables.Where(syllable => syllable.Semitones is not null))
        {
            PitchModel.ShapesOf(syllable.Place, syllable.PhraseSyllables, shapes);
            var planned = model.Rhyme(shapes);
            for (int i = 0; i < PitchPoints.Count; i++)
                pairs.Add((planned[i], syllable.Semitones![i]));
        }

        double level = pairs.Average(pair => pair.Said - pair.Planned);
        return pairs.ConvertAll(pair => (pair.Planned + level, pair.Said));
    }

    private static string Compare(List<(double Planned, double Said)> pairs, string unit)
    {
        double planned = pairs.Average(pair => pair.Planned), said = pairs.Average(pair => pair.Said);
        double correlation = pairs.Sum(pair => (pair.Planned - planned) * (pair.Said - said))
            / Math.Sqrt(pairs.Sum(pair => Math.Pow(pair.Planned - planned, 2)) * pairs.Sum(pair => Math.Pow(pair.Said - said, 2)));
        return $"RMS error {Math.Sqrt(pairs.Average(pair => Math.Pow(pair.Planned - pair.Said, 2))):0.00} {unit}, correlation {correlation:0.00}";
    }
}
