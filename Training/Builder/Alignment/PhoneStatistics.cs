using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Synth.Inventories;
using static SapiVoices.Builder.Alignment.AlignmentFeatures;

namespace SapiVoices.Builder.Alignment;

/// <summary>Gathers the frames of each phone state, to fit new <see cref="PhoneModels"/>.</summary>
internal sealed class PhoneStatistics
{
    /// <summary>The earlier model counts as this many frames, which steadies rare phones.</summary>
    private const float PriorFrames = 30;

    private const float LeastVariance = 4;

    // For each state: the frame count, the sums, and the sums of squares.
    private readonly Dictionary<Phone, double[][]> totals = [];

    public void Add(Phone phone, int state, ReadOnlySpan<float> features)
    {
        double[] row = Rows(phone)[state];
        row[0]++;
        for (int k = 0; k < Size; k++)
        {
            row[1 + k] += features[k];
            row[1 + Size + k] += features[k] * features[k];
        }
    }

    /// <summary>Adds labelled phones, each split evenly among its states.</summary>
    public void Add(IEnumerable<PhoneLabel> labels, float[] features)
    {
        foreach (var label in labels)
        {
            int start = (int)MathF.Ceiling(label.Start / SpeechFrames.StepSeconds), end = (int)MathF.Ceiling(label.End / SpeechFrames.StepSeconds);
            for (int i = start; i < Math.Min(end, features.Length / Size); i++)
                Add(label.Phone, (i - start) * PhoneModels.StatesPerPhone / (end - start), features.AsSpan(i * Size, Size));
        }
    }

    public PhoneModels Fit(PhoneModels? prior)
    {
        Rows(Phone.Silence);
        Phone[] phones = [.. totals.Keys.OrderBy(phone => phone.Symbol, StringComparer.Ordinal)];
        return new PhoneModels(new PhoneSet("all", phones), [.. phones.SelectMany(phone => totals[phone].Select((row, state) => Fit(row, prior?.State(phone, state))))]);
    }

    private static Gaussian Fit(double[] row, Gaussian? prior)
    {
        float[] mean = new float[Size], variance = new float[Size];
        double count = row[0] + (prior is null ? 1e-6 : PriorFrames);
        for (int k = 0; k < Size; k++)
        {
            float priorMean = prior?.Mean[k] ?? 0, priorSquare = (prior?.Variance[k] ?? 0) + priorMean * priorMean;
            mean[k] = (float)((row[1 + k] + PriorFrames * priorMean) / count);
            variance[k] = Math.Max(LeastVariance, (float)((row[1 + Size + k] + PriorFrames * priorSquare) / count) - mean[k] * mean[k]);
        }

        return new Gaussian(mean, variance);
    }

    private double[][] Rows(Phone phone)
    {
        if (!totals.TryGetValue(phone, out double[][]? rows))
            totals[phone] = rows = [.. Enumerable.Range(0, PhoneModels.StatesPerPhone).Select(_ => new double[1 + 2 * Size])];
        return rows;
    }
}
