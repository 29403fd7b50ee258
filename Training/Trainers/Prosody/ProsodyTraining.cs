using System.Globalization;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Prosody;
using SapiVoices.Trainers.Acoustics;

namespace SapiVoices.Trainers.Prosody;

/// <summary>Fits the rows of the prosody tables to recordings, starting from the written rules.</summary>
internal static class ProsodyTraining
{
    private const double RuleStrength = 25;

    [TrainingTask("train-voices-2-prosody", "Learns Sinhala durations and pitch, Macedonian durations and Thai tone shapes")]
    public static void Train(TrainingContext context)
    {
        Learn(context, "si", (syllables, rules) => Durations(syllables, rules, cutWords: false).Concat(Pitch(syllables, rules).Select(PitchRow)));
        Learn(context, "mk", (syllables, rules) => Durations(syllables, rules, cutWords: true));
        Learn(context, "th", ToneShapes);
    }

    private static void Learn(TrainingContext context, string language, Func<List<SpokenSyllable>, ProsodyTable, IEnumerable<string>> fit)
    {
        var (corpus, voiceData) = (Corpus.Of(language), new DataFolder(context.VoiceData));
        var syllables = SpokenSyllable.Load(context, corpus).FindAll(syllable => !corpus.IsHeldOut(syllable.Clip.Id));
        var rows = fit(syllables, ProsodyTable.Load(voiceData, language, learned: false)).ToList();
        File.WriteAllText(
            voiceData.Subfolder(language).PathOf(ProsodyTable.LearnedFile),
            $"# Written by train-voices-2-prosody from: {corpus.Credit}.\n{string.Join('\n', rows)}\n");
        Console.WriteLine($"{language}: {rows.Count} rows from {syllables.Count} syllables");
    }

    private static List<string> Durations(List<SpokenSyllable> syllables, ProsodyTable table, bool cutWords)
    {
        // A word cut from a sentence starts no phrase, and its outer phones include the padding.
        // A reader's lone words are drawn out for effect, as a menu item must not be.
        uint ignored = DurationModel.LoneWord | (cutWords ? DurationModel.PhraseInitial : 0);
        bool IsUsable(SpokenSyllable syllable, int i) => cutWords
            ? syllable.Place.Before(i) != Phone.Silence && syllable.Place.After(i) != Phone.Silence
            : (syllable.PrecedesPause == syllable.Place.EndsPhrase || i < syllable.Place.Nucleus) && syllable.Place.Before(i) != Phone.Silence;

        var rules = new DurationModel(table);
        List<Phone> phones = [.. syllables.SelectMany(syllable => syllable.Place.Phones).Distinct().OrderBy(phone => phone.Symbol, StringComparer.Ordinal)];
        int firstPhone = 2 * DurationModel.Conditions.Length;
        var regression = new RidgeRegression(firstPhone + phones.Count);
        var examples = new List<(List<(int Index, float Value)> Features, double Seconds, double ByRule)>();
        foreach (var syllable in syllables)
        {
            foreach (var (i, label) in syllable.Labels.Index().Where(phone => IsUsable(syllable, phone.Index)))
            {
                uint bits = DurationModel.ConditionsOf(syllable.Place, i) & ~ignored;
                var conditions = Enumerable.Range(0, DurationModel.Conditions.Length).Where(bit => (bits >> bit & 1) != 0);
                examples.Add((
                    [(firstPhone + phones.IndexOf(label.Phone), 1), .. conditions.Select(bit => (2 * bit + (label.Phone.Has(Traits.Syllabic) ? 0 : 1), 1f))],
                    Math.Clamp(label.Seconds, 0.025, 0.4),
                    rules.Seconds(syllable.Place, i, label.Phone) / table.Required("duration", "pace")));
            }
        }

        // Only proportions are learned: the overall speed stays that of the rules.
        double speed = examples.Average(example => Math.Log(example.Seconds / example.ByRule));
        examples.ForEach(example => regression.Add(example.Features, Math.Log(example.Seconds) - speed));
        double[] weights = regression.Solve(
            [
                .. DurationModel.Conditions.SelectMany(name => table.Numbers("factor", name, 2) ?? [1, 1]).Select(factor => Math.Log(factor)),
                .. phones.Select(phone => Math.Log(rules.Means(phone).Whole)),
            ],
            RuleStrength);
        return
        [
            .. phones.Select((phone, i) => Row("duration", phone.Symbol, [1000 * Math.Exp(weights[firstPhone + i])], "0")),
            .. DurationModel.Conditions.Index().Where(condition => regression.HasSeen(2 * condition.Index) || regression.HasSeen(2 * condition.Index + 1))
                .Select(condition => Row("factor", condition.Item, [Math.Exp(weights[2 * condition.Index]), Math.Exp(weights[2 * condition.Index + 1])], "0.00")),
        ];
    }

    private static List<(string Name, double[] Points)> Pitch(List<SpokenSyllable> syllables, ProsodyTable table)
    {
        var regressions = Enumerable.Range(0, PitchPoints.Count).Select(_ => new RidgeRegression(PitchModel.Shapes.Length)).ToList();
        var shapes = new List<(int Shape, float Weight)>();
        foreach (var syllable in syllables.Where(syllable => syllable.Semitones is not null))
        {
            PitchModel.ShapesOf(syllable.Place, syllable.PhraseSyllables, shapes);
            foreach (var (point, regression) in regressions.Index())
                regression.Add(shapes, syllable.Semitones![point]);
        }

        double[][] points = [.. regressions.Select((regression, point) => regression.Solve(Array.ConvertAll(PitchModel.Shapes, name => (double)Rule(table, name)[point]), RuleStrength))];
        return [.. PitchModel.Shapes.Index().Where(shape => regressions[0].HasSeen(shape.Index)).Select(shape => (shape.Item, Array.ConvertAll(points, row => row[shape.Index])))];
    }

    /// <summary>
    /// Tones shrink in running speech and shrink again when averaged, while a listener at speed needs them distinct.
    /// So the learned shapes are widened to the spread of the rules, and averaged with them.
    /// </summary>
    private static IEnumerable<string> ToneShapes(List<SpokenSyllable> syllables, ProsodyTable table)
    {
        var tones = Pitch(syllables, table).FindAll(shape => shape.Name.Contains(" tone", StringComparison.Ordinal));
        double[] mid = tones.Single(tone => tone.Name == "mid tone").Points;
        float[] midByRule = Rule(table, "mid tone");
        double widening = Math.Sqrt(
            tones.Sum(tone => Rule(table, tone.Name).Select((value, i) => Math.Pow(value - midByRule[i], 2)).Sum())
            / tones.Sum(tone => tone.Points.Select((value, i) => Math.Pow(value - mid[i], 2)).Sum()));
        return tones.Select(tone => PitchRow((tone.Name, [.. tone.Points.Select((value, i) => (midByRule[i] + widening * (value - mid[i]) + Rule(table, tone.Name)[i]) / 2)])));
    }

    private static float[] Rule(ProsodyTable table, string shape) => table.Numbers("pitch", shape, PitchPoints.Count) ?? new float[PitchPoints.Count];

    private static string PitchRow((string Name, double[] Points) shape) => Row("pitch", shape.Name, shape.Points, "0.0");

    private static string Row(string kind, string name, double[] values, string format) =>
        $"{kind}\t{name}\t{string.Join(' ', values.Select(value => value.ToString(format, CultureInfo.InvariantCulture)))}";
}
