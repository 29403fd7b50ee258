using System.Runtime.Intrinsics;

namespace SapiVoices.Synth.Inventories;

/// <summary>
/// One instant of speech as <see cref="Size"/> numbers: the spectral envelope in dB at mel-spaced knots, then how
/// periodic each band is, from 0 to 1. White noise of variance one at 16 kHz lies at 0 dB.
/// </summary>
internal static class SpectralFrame
{
    public const int Knots = 64;
    public const int Bands = 4;
    public const int Size = Knots + Bands;
    public const float FloorDecibels = -110;
    public const float HighestHertz = 11025;

    private const float DecibelsPerStep = 0.5f;

    private static readonly float MelPerKnot = Mel(HighestHertz) / (Knots - 1);

    /// <summary>Periodicity is interpolated between these frequencies.</summary>
    public static ReadOnlySpan<float> BandCentres => [500, 1500, 3000, 5500];

    public static float HertzAt(float knot) => 700 * (MathF.Exp(knot * MelPerKnot) - 1);

    public static float KnotAt(float hertz) => Mel(hertz) / MelPerKnot;

    public static void Encode(ReadOnlySpan<float> frame, Span<byte> bytes)
    {
        for (int i = 0; i < Size; i++)
            bytes[i] = (byte)Math.Clamp(MathF.Round(i < Knots ? (frame[i] - FloorDecibels) / DecibelsPerStep : frame[i] * 255), 0, 255);
    }

    public static void Decode(ReadOnlySpan<byte> bytes, Span<float> frame)
    {
        static void Store(Vector128<ushort> steps, Span<float> knots)
        {
            var (low, high) = Vector128.Widen(steps);
            (Vector128.ConvertToSingle(low.AsInt32()) * DecibelsPerStep + Vector128.Create(FloorDecibels)).CopyTo(knots);
            (Vector128.ConvertToSingle(high.AsInt32()) * DecibelsPerStep + Vector128.Create(FloorDecibels)).CopyTo(knots[4..]);
        }

        for (int i = 0; i < Knots; i += 16)
        {
            var (low, high) = Vector128.Widen(Vector128.Create(bytes[i..]));
            Store(low, frame[i..]);
            Store(high, frame[(i + 8)..]);
        }

        for (int i = Knots; i < Size; i++)
            frame[i] = bytes[i] * (1f / 255);
    }

    private static float Mel(float hertz) => MathF.Log(1 + hertz / 700);
}
