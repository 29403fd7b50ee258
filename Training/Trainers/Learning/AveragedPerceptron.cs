using System.Runtime.Intrinsics;
using SapiVoices.Frontend.Learning;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers.Learning;

/// <summary>
/// A weight table in training. For each example: decode with it, <see cref="Update"/> the right features up and the wrong
/// ones down, then call <see cref="NextExample"/>. What is saved is the mean over all examples, which generalises far better.
/// </summary>
/// <param name="slots">The number of weights, which is also the saved size in bytes.</param>
internal sealed class AveragedPerceptron(int slots) : WeightTable(slots)
{
    // Clipping the few largest weights leaves finer steps for all the others.
    private const double ClippedShare = 0.00002;

    private readonly float[] weights = new float[slots];

    // Each update times the moment it was made, from which the mean follows without visiting every weight at every step.
    private readonly double[] timedUpdates = new double[slots];
    private long examples = 1;

    public override float Sum(ReadOnlySpan<uint> features)
    {
        float sum = 0;
        foreach (uint feature in features)
            sum += weights[RowStart(feature)];
        return sum;
    }

    public override void ScoreRow(ReadOnlySpan<uint> features, Span<float> scores)
    {
        for (int at = 0; at < scores.Length; at += Block)
        {
            Vector256<float> low = default, high = default;
            foreach (uint feature in features)
            {
                ReadOnlySpan<float> block = weights.AsSpan(RowStart(feature) + at, Block);
                low += Vector256.Create(block);
                high += Vector256.Create(block[Vector256<float>.Count..]);
            }

            low.CopyTo(scores[at..]);
            high.CopyTo(scores[(at + Vector256<float>.Count)..]);
        }
    }

    /// <summary>Adds to the features' weights for one choice of their rows; <see cref="Sum"/> reads choice 0.</summary>
    public void Update(ReadOnlySpan<uint> features, float amount, int choice = 0)
    {
        foreach (uint feature in features)
        {
            int slot = RowStart(feature) + choice;
            weights[slot] += amount;
            timedUpdates[slot] += (double)amount * examples;
        }
    }

    public void NextExample() => examples++;

    /// <summary>Adds the mean weights to a file, for <see cref="QuantisedWeights.Read"/>.</summary>
    public void Write(ModelFileWriter file, string name = "weights")
    {
        float[] means = [.. weights.Select((weight, slot) => (float)(weight - timedUpdates[slot] / examples))];
        float[] sizes = [.. means.Select(Math.Abs).Where(size => size > 0).DefaultIfEmpty(1)];
        Array.Sort(sizes);
        float step = sizes[^(1 + (int)(sizes.Length * ClippedShare))] / sbyte.MaxValue;
        sbyte[] quantised = Array.ConvertAll(means, mean => (sbyte)Math.Clamp(MathF.Round(mean / step), -sbyte.MaxValue, sbyte.MaxValue));
        QuantisedWeights.Write(file, quantised, step, name);
    }
}
