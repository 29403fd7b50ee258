using SapiVoices.Frontend.Languages.Macedonian;
using static SapiVoices.Frontend.Languages.Macedonian.NeuralSyllabifier;

namespace SapiVoices.Trainers.Macedonian;

/// <summary>Whether a syllable ends after one letter of a word.</summary>
internal readonly record struct BreakPattern(string Letters, int Position, bool IsBreak);

/// <summary>Fits a <see cref="NeuralSyllabifier"/> by backpropagation, one pattern at a time.</summary>
internal static class SyllabifierTrainer
{
    private const int Passes = 12;
    private const float FirstStep = 0.2f;

    // As in the published method, patterns that are already right are passed over.
    private const float Tolerance = 0.02f;

    public static NeuralSyllabifier Train(BreakPattern[] patterns)
    {
        var random = new Random(1);
        float[] weights = [.. Enumerable.Range(0, WeightCount).Select(_ => random.NextSingle() - 0.5f)];
        var network = new NeuralSyllabifier(weights);
        for (int pass = 0; pass < Passes; pass++)
        {
            random.Shuffle(patterns);
            float step = FirstStep * (Passes - pass) / Passes;
            int wrong = patterns.Count(pattern => Math.Abs(Learn(network, weights, pattern, step)) > 0.5f);
            Console.WriteLine($"Pass {pass + 1} of {Passes}: {wrong} of {patterns.Length} patterns wrong.");
        }

        return network;
    }

    /// <summary>Takes one step down the cross-entropy, and returns the error before it.</summary>
    private static float Learn(NeuralSyllabifier network, float[] weights, BreakPattern pattern, float step)
    {
        Span<float> hidden = stackalloc float[Hidden];
        var inputs = ActiveInputs(pattern.Letters, pattern.Position, stackalloc int[Window + 1]);
        float error = (pattern.IsBreak ? 1 : 0) - network.Run(inputs, hidden);
        if (Math.Abs(error) < Tolerance)
            return error;

        for (int unit = 0; unit < Hidden; unit++)
        {
            float blame = error * weights[OutputStart + unit] * hidden[unit] * (1 - hidden[unit]);
            weights[OutputStart + unit] += step * error * hidden[unit];
            foreach (int input in inputs)
                weights[input * Hidden + unit] += step * blame;
        }

        weights[^1] += step * error;
        return error;
    }
}
