using SapiVoices.Synth.Prosody;

namespace SapiVoices.Trainers.Prosody;

/// <summary>Learns the pitch and the loudness that each of <see cref="PitchModel.Shapes"/> adds to a syllable.</summary>
internal static class ShapeFit
{
    /// <summary>
    /// Tones shrink when averaged, while a listener at speed needs them distinct. So they also bend less to their neighbours.
    /// </summary>
    private const double ToneWidening = 1.4, ContextShare = 0.6;

    public static List<LearnedRow> Rows(List<SpokenSyllable> syllables, ProsodyTable table)
    {
        var voiced = syllables.FindAll(syllable => syllable.Semitones is not null);
        double[] Rule(int point) =>
            Array.ConvertAll(PitchModel.Shapes, name => table.Numbers("pitch", name, PitchPoints.Count)?[point] ?? 0.0);
        double?[][] points =
            [.. Enumerable.Range(0, PitchPoints.Count).Select(i => Fit(voiced, syllable => syllable.Semitones![i], Rule(i)))];

        // Each vowel has its own level in the units, so only what the prosody adds is learned.
        var usual = syllables.GroupBy(syllable => syllable.Vowel)
            .ToDictionary(alike => alike.Key, alike => alike.Average(said => said.Decibels));
        double?[] gains = Fit(syllables, syllable => syllable.Decibels - usual[syllable.Vowel], new double[PitchModel.Shapes.Length]);

        var rows = new List<LearnedRow>();
        foreach (var (shape, name) in PitchModel.Shapes.Index().Where(shape => points[0][shape.Index] is not null))
        {
            double widening = PitchModel.IsTone(shape) ? ToneWidening : PitchModel.IsNeighbourOfTone(shape) ? ContextShare : 1;
            rows.Add(new LearnedRow("pitch", name, Array.ConvertAll(points, point => widening * point[shape]!.Value), "0.0"));
            rows.Add(new LearnedRow("gain", name, [gains[shape]!.Value], "0.0"));
        }

        return [.. rows.OrderByDescending(row => row.Kind, StringComparer.Ordinal)];
    }

    /// <summary>Null for a shape that no syllable has.</summary>
    private static double?[] Fit(List<SpokenSyllable> syllables, Func<SpokenSyllable, float> measure, double[] priors)
    {
        var (regression, shapes) = (new RidgeRegression(PitchModel.Shapes.Length), new List<(int Shape, float Weight)>());
        foreach (var syllable in syllables)
        {
            PitchModel.ShapesOf(syllable.Place, syllable.PhraseSyllables, shapes);
            regression.Add(shapes, measure(syllable));
        }

        return [.. regression.Solve(priors, ProsodyTraining.RuleStrength)
            .Select((weight, shape) => regression.HasSeen(shape) ? weight : (double?)null)];
    }
}
