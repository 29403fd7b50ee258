using System.Collections.Concurrent;
using System.Runtime.Intrinsics;
using SapiVoices.Synth.Dsp;
using SapiVoices.Synth.Inventories;

namespace SapiVoices.Synth.Rendering;

/// <summary>Four neighbouring bins: where they lie among a frame's knots and bands, and the gain and phase that every grain gets there.</summary>
internal readonly record struct BinGroup(
    int FirstKnot, Vector128<byte> KnotPicks, Vector128<float> KnotFractions, Vector128<byte> BandPicks, Vector128<float> BandFractions,
    Vector128<float> Octaves, Vector128<float> Turns);

/// <summary>What <see cref="GrainShaper"/> works out once for each sample rate.</summary>
internal sealed class GrainTables
{
    public const int Length = 512;
    public const int Bins = Length / 2;
    public const int NoiseBursts = 48;

    /// <summary>Bursts of noise come in so many lengths, each half of <see cref="NoiseLength"/> longer than the last.</summary>
    public const int NoiseLengths = 4;

    /// <summary>Room before the pitch mark, for the open phase of the glottis.</summary>
    public const int Lead = 128;

    public const float OctavesPerDecibel = 0.16609640f;

    private const double NoiseSeconds = 0.004;
    private const float HighPassHertz = 60;

    /// <summary>Above a frame's last band, its periodicity falls to a third here.</summary>
    private const float TopBandHertz = 8500;

    /// <summary>High frequencies leave this much later than low ones, which softens the buzz of a bare pulse.</summary>
    private const double DispersionSeconds = 0.0008;

    /// <summary>The resonance of the glottal pulse's open phase.</summary>
    private const float GlottalHertz = 170, GlottalQuality = 0.75f;

    private const float FadeInSamples = 48, FadeOutSamples = 128;

    private static readonly ConcurrentDictionary<int, GrainTables> BySampleRate = new();

    private readonly float hertzPerBin;

    private GrainTables(int sampleRate)
    {
        NoiseLength = (int)(NoiseSeconds * sampleRate);
        hertzPerBin = (float)sampleRate / Length;
        for (int bin = 0; bin < Bins; bin++)
            (UnpackSine[bin], UnpackCosine[bin]) = MathF.SinCos(2 * MathF.PI * bin / Length);
        for (int group = 0; group < Groups.Length; group++)
            Groups[group] = GroupFrom(4 * group, sampleRate);
        for (int sample = 0; sample < Length; sample++)
        {
            float open = Math.Min(1, Math.Min(sample / FadeInSamples, (Length - sample) / FadeOutSamples));
            Fade[sample] = MathF.Pow(MathF.Sin(MathF.PI / 2 * open), 2);
        }

        var fft = new Fft(Length);
        FillMinimumPhase(fft);
        FillNoise(fft);
    }

    public int NoiseLength { get; }

    public BinGroup[] Groups { get; } = new BinGroup[Bins / 4];

    /// <summary>For each knot, the turns of phase that one dB there adds at every knot. A spare row keeps the reader's last step inside.</summary>
    public float[] MinimumPhase { get; } = new float[(SpectralFrame.Knots + 1) * SpectralFrame.Knots];

    /// <summary>Spectra of short bursts of white noise: the real bins of each, then its imaginary ones.</summary>
    public float[] NoiseSpectra { get; } = new float[NoiseLengths * NoiseBursts * Length];

    /// <summary>A grain that ended abruptly would buzz in the quiet parts of the spectrum.</summary>
    public float[] Fade { get; } = new float[Length];

    public float[] UnpackCosine { get; } = new float[Bins];

    public float[] UnpackSine { get; } = new float[Bins];

    public static GrainTables For(int sampleRate) => BySampleRate.GetOrAdd(sampleRate, rate => new GrainTables(rate));

    private static float BandAt(float hertz)
    {
        ReadOnlySpan<float> centres = [.. SpectralFrame.BandCentres, TopBandHertz];
        int below = 0;
        while (below < centres.Length - 2 && hertz > centres[below + 1])
            below++;
        return below + Math.Clamp((hertz - centres[below]) / (centres[below + 1] - centres[below]), 0, 1);
    }

    /// <summary>
    /// Air flows before the glottis closes, so a real pulse's lowest resonance rings before its mark, and not after it as minimum phase
    /// has it. This all-pass turns that resonance round.
    /// </summary>
    private static float OpenPhaseTurns(float hertz) =>
        MathF.Atan2(hertz * GlottalHertz / GlottalQuality, GlottalHertz * GlottalHertz - hertz * hertz) / MathF.PI;

    private BinGroup GroupFrom(int first, int sampleRate)
    {
        Vector128<float> Each(Func<float, float> ofHertz) =>
            Vector128.Create(ofHertz(first * hertzPerBin), ofHertz((first + 1) * hertzPerBin), ofHertz((first + 2) * hertzPerBin), ofHertz((first + 3) * hertzPerBin));
        static (Vector128<byte> Picks, Vector128<float> Fractions) Locate(Vector128<float> places)
        {
            var below = Vector128.Min(Vector128.Floor(places), Vector128.Create(3f));
            return ((Vector128.ConvertToInt32(below) * 0x04040404 + Vector128.Create(0x03020100)).AsByte(), places - below);
        }

        int firstKnot = (int)SpectralFrame.KnotAt(first * hertzPerBin);
        var (knots, bands) = (Locate(Each(hertz => SpectralFrame.KnotAt(hertz) - firstKnot)), Locate(Each(BandAt)));
        float scale = MathF.Log2(MathF.Sqrt(sampleRate / 16000f) / Length);
        return new BinGroup(
            firstKnot, knots.Picks, knots.Fractions, bands.Picks, bands.Fractions,
            Octaves: Each(hertz => scale + Math.Clamp(2 * MathF.Log2((hertz + 0.01f) / HighPassHertz), -20, 0)),
            Turns: Each(hertz => OpenPhaseTurns(hertz) - (float)(hertz * Lead / sampleRate + DispersionSeconds * hertz * hertz / 16000)));
    }

    /// <summary>Minimum phase is linear in the log magnitude, so each knot's part is found once, by folding its cepstrum.</summary>
    private void FillMinimumPhase(Fft fft)
    {
        float[] real = new float[Length], imaginary = new float[Length], binOfKnot = new float[SpectralFrame.Knots];
        float[] knotOfBin = [.. Enumerable.Range(0, Bins + 1).Select(bin => SpectralFrame.KnotAt(bin * hertzPerBin))];
        for (int knot = 0; knot < SpectralFrame.Knots; knot++)
            binOfKnot[knot] = Math.Min(SpectralFrame.HertzAt(knot) / hertzPerBin, Bins);

        for (int knot = 0; knot < SpectralFrame.Knots; knot++)
        {
            for (int bin = 0; bin <= Bins; bin++)
                real[bin] = real[(Length - bin) % Length] = Math.Max(0, 1 - Math.Abs(knotOfBin[bin] - knot));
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
        for (int burst = 0; burst < NoiseLengths * NoiseBursts; burst++)
        {
            Array.Clear(real);
            Array.Clear(imaginary);
            for (int i = 0; i < NoiseLength * (2 + burst / NoiseBursts) / 2; i++)
                real[i] = noise.NextSample();
            fft.Forward(real, imaginary);
            real.AsSpan(0, Bins).CopyTo(NoiseSpectra.AsSpan(burst * Length));
            imaginary.AsSpan(0, Bins).CopyTo(NoiseSpectra.AsSpan(burst * Length + Bins));
        }
    }
}
