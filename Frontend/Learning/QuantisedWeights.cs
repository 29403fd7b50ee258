using System.Runtime.Intrinsics;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Learning;

/// <summary>Trained weights of one byte each, read straight from a model file.</summary>
internal sealed class QuantisedWeights : WeightTable
{
    // A row is summed in 16 bits.
    private const int MostRowFeatures = short.MaxValue / sbyte.MaxValue;

    private readonly MappedArray<sbyte> weights;
    private readonly float step;

    private QuantisedWeights(MappedArray<sbyte> weights, float step)
        : base(weights.Length) => (this.weights, this.step) = (weights, step);

    public static QuantisedWeights Read(ModelFile file, string name = "weights")
    {
        var weights = file.Array<sbyte>(name);
        if (weights.Length <= LongestRow || file.Array<float>(StepSection(name)).Span is not [> 0 and var step])
            throw file.Damaged($"its table '{name}' is empty");
        return new QuantisedWeights(weights, step);
    }

    public static void Write(ModelFileWriter file, ReadOnlySpan<sbyte> weights, float step, string name) =>
        file.Add(name, weights).Add<float>(StepSection(name), [step]);

    public override float Sum(ReadOnlySpan<uint> features)
    {
        var table = weights.Span;
        int sum = 0;
        foreach (uint feature in features)
            sum += table[RowStart(feature)];
        return sum * step;
    }

    public override void ScoreRow(ReadOnlySpan<uint> features, Span<float> scores)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(features.Length, MostRowFeatures);
        var table = weights.Span;
        for (int at = 0; at < scores.Length; at += Block)
        {
            Vector128<short> low = default, high = default;
            foreach (uint feature in features)
            {
                var block = Vector128.Create(table.Slice(RowStart(feature) + at, Block));
                low += Vector128.WidenLower(block);
                high += Vector128.WidenUpper(block);
            }

            Store(low, scores[at..]);
            Store(high, scores[(at + Vector128<short>.Count)..]);
        }
    }

    private static string StepSection(string name) => name + "-step";

    private void Store(Vector128<short> sums, Span<float> scores)
    {
        (Vector128.ConvertToSingle(Vector128.WidenLower(sums)) * step).CopyTo(scores);
        (Vector128.ConvertToSingle(Vector128.WidenUpper(sums)) * step).CopyTo(scores[Vector128<float>.Count..]);
    }
}
