using System.Numerics;
using static SapiVoices.Synth.Inventories.SpectralFrame;

namespace SapiVoices.Builder.Analysis;

/// <summary>A vowel's first two formants, in Hz.</summary>
internal readonly record struct Formants(float First, float Second)
{
    private const int Order = 10, Points = 128;
    private const double WidestHertz = 700, LowestHertz = 220;

    /// <summary>Finds them by linear prediction of the envelope below <paramref name="ceiling"/>, where five formants lie.</summary>
    public static Formants? Of(ReadOnlySpan<float> frame, float ceiling)
    {
        double[] correlation = new double[Order + 1];
        for (int point = 0; point < Points; point++)
        {
            double angle = Math.PI * (point + 0.5) / Points;
            float knot = KnotAt((float)(angle / Math.PI * ceiling));
            double emphasis = 1.94 - 1.94 * Math.Cos(angle) + 0.001;
            double power = emphasis * Math.Pow(10, float.Lerp(frame[(int)knot], frame[(int)knot + 1], knot % 1) / 10);
            for (int lag = 0; lag <= Order; lag++)
                correlation[lag] += power * Math.Cos(angle * lag);
        }

        float[] found =
        [
            .. from root in Roots(Predictor(correlation))
               let hertz = root.Phase / Math.PI * ceiling
               where hertz > LowestHertz && -Math.Log(root.Magnitude) * 2 * ceiling / Math.PI < WidestHertz
               orderby hertz
               select (float)hertz,
        ];
        return found.Length < 2 ? null : new Formants(found[0], found[1]);
    }

    public static Formants Median(IEnumerable<Formants?> measured)
    {
        var found = measured.OfType<Formants>().ToList();
        float Middle(Func<Formants, float> part) => found.Select(part).Order().ElementAt(found.Count / 2);
        return new Formants(Middle(formants => formants.First), Middle(formants => formants.Second));
    }

    /// <summary>Levinson's recursion.</summary>
    private static double[] Predictor(double[] correlation)
    {
        double[] taps = [1];
        double error = correlation[0];
        for (int order = 1; order <= Order; order++)
        {
            double reflection = -taps.Select((tap, lag) => tap * correlation[order - lag]).Sum() / error;
            double[] longer = [.. taps, 0];
            taps = [.. longer.Select((tap, lag) => tap + reflection * longer[order - lag])];
            error *= 1 - reflection * reflection;
        }

        return taps;
    }

    /// <summary>The method of Durand and Kerner.</summary>
    private static Complex[] Roots(double[] taps)
    {
        Complex[] roots =
            [.. Enumerable.Range(0, Order).Select(index => Complex.FromPolarCoordinates(0.9, 2 * Math.PI * (index + 0.3) / Order))];
        for (int step = 0; step < 40 * Order; step++)
        {
            Complex root = roots[step % Order], value = 0, slope = 1;
            foreach (double tap in taps)
                value = value * root + tap;
            for (int other = 0; other < Order; other++)
                slope *= other == step % Order ? 1 : root - roots[other];
            roots[step % Order] -= value / slope;
        }

        return roots;
    }
}

/// <summary>Moves a vowel's formants by stretching its envelope between them.</summary>
internal sealed record FormantShift(Formants From, Formants To)
{
    /// <summary>The voice's lowest harmonics and its higher formants stay where they are.</summary>
    private const float FixedBelowHertz = 150, FixedAboveHertz = 3200;

    public void Apply(Span<float> frame, float share)
    {
        float[] from = [0, FixedBelowHertz, From.First, From.Second, FixedAboveHertz, HighestHertz + 1];
        float[] to = [.. from];
        (to[2], to[3]) = (float.Lerp(From.First, To.First, share), float.Lerp(From.Second, To.Second, share));
        Span<float> sources = stackalloc float[Knots];
        for (int knot = 0, below = 0; knot < Knots; knot++)
        {
            while (HertzAt(knot) > to[below + 1])
                below++;
            float hertz = float.Lerp(from[below], from[below + 1], (HertzAt(knot) - to[below]) / (to[below + 1] - to[below]));
            sources[knot] = Math.Min(KnotAt(hertz), Knots - 1.001f);
        }

        Envelope.Warp(frame, sources);

        // A resonance that rises lifts all that lies above it, by 12 dB an octave.
        for (int knot = 0; knot < Knots; knot++)
        {
            float square = HertzAt(knot) * HertzAt(knot);
            for (int formant = 2; formant <= 3; formant++)
                frame[knot] += 40 * MathF.Log10(to[formant] / from[formant]) * square / (square + to[formant] * to[formant]);
        }
    }
}
