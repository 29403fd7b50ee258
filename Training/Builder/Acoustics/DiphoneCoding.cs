using SapiVoices.Builder.Analysis;
using SapiVoices.Synth.Inventories;

namespace SapiVoices.Builder.Acoustics;

/// <summary>A diphone as the model predicts it: evenly spaced frames of each half, as scaled mel-cepstra and periodicities.</summary>
internal static class DiphoneCoding
{
    public const int FramesPerHalf = 5;
    public const int Cepstra = 40;
    public const int PerFrame = Cepstra + SpectralFrame.Bands;
    public const int Size = 2 * FramesPerHalf * PerFrame;

    private const float PeriodicityScale = 3;

    public static void Encode(ReadOnlySpan<float> frame, Span<Half> coded)
    {
        Span<float> cepstrum = stackalloc float[Cepstra];
        Envelope.ToCepstrum(frame, cepstrum);
        for (int order = 0; order < Cepstra; order++)
            coded[order] = (Half)(cepstrum[order] / Unit(order));
        for (int band = 0; band < SpectralFrame.Bands; band++)
            coded[Cepstra + band] = (Half)(frame[SpectralFrame.Knots + band] * PeriodicityScale);
    }

    public static void Decode(ReadOnlySpan<float> coded, Span<float> frame)
    {
        Span<float> cepstrum = stackalloc float[Cepstra];
        for (int order = 0; order < Cepstra; order++)
            cepstrum[order] = coded[order] * Unit(order);
        Envelope.FromCepstrum(cepstrum, frame);
        for (int band = 0; band < SpectralFrame.Bands; band++)
            frame[SpectralFrame.Knots + band] = Math.Clamp(coded[Cepstra + band] / PeriodicityScale, 0, 1);
    }

    /// <summary>Loudness and tilt vary most, and unscaled would crowd the formants out of the error.</summary>
    private static float Unit(int order) => 10 + 40f / (1 + order);
}
