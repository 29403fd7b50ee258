using System.Runtime.Intrinsics;
using SapiVoices.Synth.Dsp;
using static SapiVoices.Synth.Inventories.SpectralFrame;

namespace SapiVoices.Synth.Rendering;

/// <summary>No two periods of a real voice are alike, while a generated unit is the mean of many. This varies each a little.</summary>
internal sealed class Unsteadiness
{
    /// <summary>The standard deviation of a period's length, as a share of it. A healthy voice has up to 1%.</summary>
    private const float Jitter = 0.008f;

    /// <summary>That of the envelope, from <see cref="FullKnot"/> up. The lowest harmonics of a real voice are steady.</summary>
    private const float Decibels = 2;

    private const int FullKnot = 24, Places = 1024;

    /// <summary>A random line with a variance of one. Any stretch of it is a ripple across the knots.</summary>
    private static readonly float[] Ripple = MakeRipple();

    private Noise noise = new();

    /// <summary>Varies the frame, and returns the varied period.</summary>
    public float Vary(Span<float> frame, float period)
    {
        int place = (int)(noise.Next() % Places);
        for (int knot = 4; knot < Knots; knot += 4)
        {
            float depth = Decibels * Math.Min(knot, FullKnot) / FullKnot;
            (Vector128.Create<float>(frame[knot..]) + Vector128.Create(Ripple, place + knot) * depth).CopyTo(frame[knot..]);
        }

        return period * (1 + Jitter * noise.NextSample());
    }

    private static float[] MakeRipple()
    {
        const float Kept = 0.3f;
        var noise = new Noise();
        float[] line = new float[Places + Knots];
        for (int i = 1; i < line.Length; i++)
            line[i] = Kept * line[i - 1] + MathF.Sqrt(1 - Kept * Kept) * noise.NextSample();
        return line;
    }
}
