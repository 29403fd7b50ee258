using System.Numerics.Tensors;

namespace SapiVoices.Synth.Recorded;

/// <summary>Changes the sample rate with a windowed sinc. It keeps no state and adds no delay, so labels and pitch marks stay in place.</summary>
internal sealed class Resampler
{
    private const int Phases = 256, ZeroCrossings = 16;

    private readonly float[] taps;
    private readonly int reach;

    public Resampler(int fromRate, int toRate)
    {
        Step = (double)fromRate / toRate;
        double cutoff = 0.96 / Math.Max(1, Step);
        reach = (int)(ZeroCrossings * Math.Max(1, Step));
        taps = new float[fromRate == toRate ? 0 : Phases * 2 * reach];
        for (int i = 0; i < taps.Length; i++)
        {
            double distance = i % (2 * reach) - reach + 1 - (i / (2 * reach) + 0.5) / Phases, angle = Math.PI * distance;
            taps[i] = (float)(Math.Sin(cutoff * angle) / angle * (1 + Math.Cos(angle / reach)) / 2);
        }
    }

    /// <summary>Input samples for each output sample.</summary>
    public double Step { get; }

    public int LengthFor(int inputLength) => (int)(inputLength / Step);

    /// <summary>Fills <paramref name="output"/>, whose length is <see cref="LengthFor"/> the input's.</summary>
    public void Convert(ReadOnlySpan<float> input, Span<float> output)
    {
        if (taps.Length == 0)
        {
            input.CopyTo(output);
            return;
        }

        for (int i = 0; i < output.Length; i++)
        {
            double place = i * Step;
            int origin = (int)place - reach + 1, start = Math.Max(0, origin), end = Math.Min(input.Length, origin + 2 * reach);
            int phase = (int)((place - (int)place) * Phases);
            output[i] = TensorPrimitives.Dot(input[start..end], taps.AsSpan(phase * 2 * reach + start - origin, end - start));
        }
    }
}
