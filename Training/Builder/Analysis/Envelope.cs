using System.Numerics.Tensors;
using static SapiVoices.Synth.Inventories.SpectralFrame;

namespace SapiVoices.Builder.Analysis;

/// <summary>Arithmetic on spectral envelopes: the knots of a frame, in dB.</summary>
internal static class Envelope
{
    private static readonly float[] KnotWidths = [.. Enumerable.Range(0, Knots).Select(knot => (HertzAt(knot + 0.5f) - HertzAt(knot - 0.5f)) / 8000)];

    // An orthonormal cosine basis, one row for each mel-cepstral coefficient.
    private static readonly float[][] Cosines =
    [
        .. Enumerable.Range(0, Knots).Select(order => Enumerable.Range(0, Knots)
            .Select(knot => MathF.Sqrt((order == 0 ? 1f : 2f) / Knots) * MathF.Cos(MathF.PI * order * (knot + 0.5f) / Knots)).ToArray()),
    ];

    /// <summary>The power above a frequency, in dB from full scale.</summary>
    public static float Power(ReadOnlySpan<float> frame, float aboveHertz = 0)
    {
        int first = (int)KnotAt(aboveHertz);
        Span<float> powers = stackalloc float[Knots];
        TensorPrimitives.Multiply(frame[..Knots], MathF.Log(10) / 10, powers);
        TensorPrimitives.Exp(powers, powers);
        return 10 * MathF.Log10(TensorPrimitives.Dot(powers[first..], KnotWidths.AsSpan(first)));
    }

    public static float[] Mean(IEnumerable<float[]> frames)
    {
        var (sum, count) = ((float[]?)null, 0);
        foreach (float[] frame in frames)
        {
            sum ??= new float[frame.Length];
            TensorPrimitives.Add(sum, frame, sum);
            count++;
        }

        return sum is null
            ? throw new ArgumentException("There are no frames.", nameof(frames))
            : Array.ConvertAll(sum, total => total / count);
    }

    public static void ToCepstrum(ReadOnlySpan<float> frame, Span<float> cepstrum)
    {
        for (int order = 0; order < cepstrum.Length; order++)
            cepstrum[order] = TensorPrimitives.Dot(frame[..Knots], Cosines[order]);
    }

    public static void FromCepstrum(ReadOnlySpan<float> cepstrum, Span<float> frame)
    {
        frame[..Knots].Clear();
        for (int order = 0; order < cepstrum.Length; order++)
            TensorPrimitives.MultiplyAdd(Cosines[order], cepstrum[order], frame[..Knots], frame[..Knots]);
    }

    /// <summary>Where each knot must read to divide all frequencies by <paramref name="factor"/>, reading none above a limit.</summary>
    public static float[] WarpSources(float factor, float highestHertz) =>
        [.. Enumerable.Range(0, Knots).Select(knot => Math.Min(KnotAt(Math.Min(HertzAt(knot) * factor, highestHertz)), Knots - 1.001f))];

    public static void Warp(Span<float> frame, ReadOnlySpan<float> sources)
    {
        Span<float> original = stackalloc float[Knots];
        frame[..Knots].CopyTo(original);
        for (int knot = 0; knot < Knots; knot++)
        {
            int below = (int)sources[knot];
            float share = sources[knot] - below, from = original[below], to = original[below + 1];

            // A straight line between two knots would shave the formants' peaks.
            float bend = float.Lerp(
                2 * from - original[Math.Max(below - 1, 0)] - to, 2 * to - from - original[Math.Min(below + 2, Knots - 1)], share);
            frame[knot] = float.Lerp(from, to, share) + bend * share * (1 - share) / 2;
        }
    }
}
