using System.Collections.Concurrent;
using SapiVoices.Synth.Dsp;
using SapiVoices.Synth.Inventories;

namespace SapiVoices.Synth.Rendering;

/// <summary>What <see cref="GrainShaper"/> works out once for each sample rate.</summary>
internal sealed class GrainTables
{
    public const int Length = 512;
    public const int Bins = Length / 2;
    public const int NoiseBursts = 64;

    /// <summary>Room before the pitch mark, for the ringing of a pulse that falls between samples.</summary>
    public const int Lead = 32;

    public const float OctavesPerDecibel = 0.16609640f;

    private const double NoiseSeconds = 0.004;

    /// <summary>High frequencies leave this much later than low ones, which softens the buzz of a bare pulse.</summary>
    private const double DispersionSeconds = 0.0008;

    private static readonly ConcurrentDictionary<int, GrainTables> BySampleRate = new();

    private GrainTables(int sampleRate)
    {
        NoiseLength = (int)(NoiseSeconds * sampleRate);
        for (int bin = 0; bin < Bins; bin++)
        {
            float hertz = (float)bin * sampleRate / Length, knot = SpectralFrame.KnotAt(hertz);
            KnotBelow[bin] = Math.Min((int)knot, SpectralFrame.Knots - 2);
            KnotFraction[bin] = knot - KnotBelow[bin];
            BandWeights(hertz, bin);
            float highPass = bin == 0 ? -20 : Math.Min(0, 2 * MathF.Log2(hertz / 60));
            BinOctaves[bin] = highPass + MathF.Log2(MathF.Sqrt(sampleRate / 16000f) / Length);
            BinTurns[bin] = (float)(-bin * (double)Lead / Length - DispersionSeconds * hertz * hertz / 16000);
            (Fade[bin], Fade[Bins + bin]) = (FadeAt(2 * bin), FadeAt(2 * bin + 1));
            (UnpackSine[bin], UnpackCosine[bin]) = MathF.SinCos(2 * MathF.PI * bin / Length);
        }

        var fft = new Fft(Length);
        FillMinimumPhase(fft);
        FillNoise(fft);
    }

    public int NoiseLength { get; }

    public int[] KnotBelow { get; } = new int[Bins];

    public float[] KnotFraction { get; } = new float[Bins];

    /// <summary>For each band, its share of each bin.</summary>
    public float[] BandShares { get; } = new float[SpectralFrame.Bands * Bins];

    public float[] BinOctaves { get; } = new float[Bins];

    public float[] BinTurns { get; } = new float[Bins];

    /// <summary>For each knot, the turns of phase that one dB there adds at every knot.</summary>
    public float[] MinimumPhase { get; } = new float[SpectralFrame.Knots * SpectralFrame.Knots];

    /// <summary>Spectra of short bursts of white noise: the real bins of each, then its imaginary ones.</summary>
    public float[] NoiseSpectra { get; } = new float[NoiseBursts * Length];

    /// <summary>For the even samples, then the odd. A grain that ended abruptly would buzz in the quiet parts of the spectrum.</summary>
    public float[] Fade { get; } = new float[Length];

    public float[] UnpackCosine { get; } = new float[Bins];

    public float[] UnpackSine { get; } = new float[Bins];

    public static GrainTables For(int sampleRate) => BySampleRate.GetOrAdd(sampleRate, rate => new GrainTables(rate));

    private static float FadeAt(float sample) => MathF.Pow(MathF.Sin(MathF.PI / 2 * Math.Min(1, Math.Min(sample / Lead, 3 * (Length - sample) / Length))), 2);

    private void BandWeights(float hertz, int bin)
    {
        var centres = SpectralFrame.BandCentres;
        int below = 0;
        while (below < centres.Length - 2 && hertz > centres[below + 1])
            below++;
        float share = Math.Clamp((hertz - centres[below]) / (centres[below + 1] - centres[below]), 0, 1);
        BandShares[below * Bins + bin] = 1 - share;
        BandShares[(below + 1) * Bins + bin] = share;
    }

    /// <summary>Minimum phase is linear in the log magnitude, so each knot's part is found once, by folding its cepstrum.</summary>
    private void FillMinimumPhase(Fft fft)
    {
        float[] real = new float[Length], imaginary = new float[Length], binOfKnot = new float[SpectralFrame.Knots];
        float hertzPerBin = SpectralFrame.HertzAt(KnotBelow[1] + KnotFraction[1]);
        for (int knot = 0; knot < SpectralFrame.Knots; knot++)
            binOfKnot[knot] = Math.Min(SpectralFrame.HertzAt(knot) / hertzPerBin, Bins);

        for (int knot = 0; knot < SpectralFrame.Knots; knot++)
        {
            for (int bin = 0; bin <= Bins; bin++)
            {
                int inside = Math.Min(bin, Bins - 1);
                real[bin] = real[(Length - bin) % Length] = Math.Max(0, 1 - Math.Abs(KnotBelow[inside] + KnotFraction[inside] - knot));
            }

            Array.Clear(imaginary);
            fft.Inverse(real, imaginary);
            Array.Clear(imaginary);
            Array.Clear(real, Bins, Bins);
            fft.Forward(real, imaginary);
            const float TurnsPerDecibel = 2f / Length * 0.11512925f / (2 * MathF.PI);
            for (int other = 0; other < SpectralFrame.Knots; other++)
            {
                int bin = (int)binOfKnot[other];
                MinimumPhase[knot * SpectralFrame.Knots + other] = TurnsPerDecibel * (imaginary[bin] + (binOfKnot[other] - bin) * (imaginary[bin + 1] - imaginary[bin]));
            }
        }
    }

    private void FillNoise(Fft fft)
    {
        var noise = new Noise();
        float[] real = new float[Length], imaginary = new float[Length];
        for (int burst = 0; burst < NoiseBursts; burst++)
        {
            Array.Clear(real);
            Array.Clear(imaginary);
            for (int i = 0; i < NoiseLength; i++)
                real[i] = noise.NextSample();
            fft.Forward(real, imaginary);
            real.AsSpan(0, Bins).CopyTo(NoiseSpectra.AsSpan(burst * Length));
            imaginary.AsSpan(0, Bins).CopyTo(NoiseSpectra.AsSpan(burst * Length + Bins));
        }
    }
}
