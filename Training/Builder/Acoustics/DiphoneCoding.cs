using System.Numerics.Tensors;
using static SapiVoices.Synth.Inventories.SpectralFrame;

namespace SapiVoices.Builder.Acoustics;

/// <summary>
/// A diphone as the model predicts it: evenly spaced frames of each half, each as its shape at every knot, its periodicities and
/// its level. A knot that the recording did not reach is not a number, and teaches nothing.
/// </summary>
internal static class DiphoneCoding
{
    public const int FramesPerHalf = 5;
    public const int PerFrame = Knots + Bands + 1;
    public const int Size = 2 * FramesPerHalf * PerFrame;

    /// <summary>The level varies most, and at every knot would crowd the formants out of the error.</summary>
    private const float ShapeUnit = 10, LevelUnit = 6, PeriodicityScale = 3;

    /// <summary>The level is the mean of these knots, which every recording reaches.</summary>
    private const int LevelKnots = 44;

    public static void Encode(ReadOnlySpan<float> frame, int knownKnots, Span<Half> coded)
    {
        float level = TensorPrimitives.Sum(frame[..LevelKnots]) / LevelKnots;
        for (int knot = 0; knot < Knots; knot++)
            coded[knot] = knot < knownKnots ? (Half)((frame[knot] - level) / ShapeUnit) : Half.NaN;
        for (int band = Knots; band < Knots + Bands; band++)
            coded[band] = (Half)(frame[band] * PeriodicityScale);
        coded[Knots + Bands] = (Half)(level / LevelUnit);
    }

    /// <summary>The frame at <paramref name="index"/> of a coded diphone.</summary>
    public static float[] Decode(ReadOnlySpan<float> diphone, int index)
    {
        var coded = diphone.Slice(index * PerFrame, PerFrame);
        float[] frame = new float[Knots + Bands];
        for (int knot = 0; knot < Knots; knot++)
            frame[knot] = coded[knot] * ShapeUnit + coded[Knots + Bands] * LevelUnit;
        for (int band = Knots; band < Knots + Bands; band++)
            frame[band] = Math.Clamp(coded[band] / PeriodicityScale, 0, 1);
        return frame;
    }
}
