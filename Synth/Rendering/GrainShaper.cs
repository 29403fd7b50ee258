using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SapiVoices.Synth.Dsp;
using SapiVoices.Synth.Inventories;
using static SapiVoices.Synth.Rendering.GrainTables;
using Floats = System.Runtime.Intrinsics.Vector128<float>;

namespace SapiVoices.Synth.Rendering;

/// <summary>Makes the sound of one pitch period from a <see cref="SpectralFrame"/>: a pulse and noise through a minimum-phase filter.</summary>
internal sealed class GrainShaper(int sampleRate)
{
    private const int Knots = SpectralFrame.Knots;

    private readonly GrainTables tables = For(sampleRate);
    private readonly Fft fft = new(Bins);
    private readonly float[] knotTurns = new float[Knots];
    private readonly float[] octaves = new float[Bins], turns = new float[Bins];

    // One more than the bins: the Nyquist bin stays zero.
    private readonly float[] spectrumReal = new float[Bins + 1], spectrumImaginary = new float[Bins + 1];
    private readonly float[] even = new float[Bins], odd = new float[Bins];
    private Noise noise = new();

    /// <summary>The step at which grains of pure noise join without a gap.</summary>
    public int NoiseStep => tables.NoiseLength;

    /// <summary>Adds a grain at <paramref name="time"/> with the energy of <paramref name="duration"/> samples of the frame.</summary>
    public void Add(ReadOnlySpan<float> frame, double time, float duration, OverlapAdder output)
    {
        long start = (long)time;
        FindPhase(frame[..Knots]);
        SpreadOverBins(frame[..Knots]);
        Excite(frame[Knots..SpectralFrame.Size], (float)(time - start), duration);
        ToWaveform();

        var samples = output.At(start - Lead, Length);
        ref float sample = ref samples[0];
        for (int i = 0; i < even.Length && i < odd.Length; i++)
        {
            Unsafe.Add(ref sample, 2 * i) += even[i];
            Unsafe.Add(ref sample, 2 * i + 1) += odd[i];
        }
    }

    private void FindPhase(ReadOnlySpan<float> decibels)
    {
        ref float matrix = ref tables.MinimumPhase[0];
        for (nuint column = 0; column < Knots; column += 16)
        {
            Floats a = default, b = default, c = default, d = default;
            for (int knot = 0; knot < decibels.Length; knot++)
            {
                var level = Vector128.Create(decibels[knot]);
                ref float row = ref Unsafe.Add(ref matrix, (nuint)knot * Knots + column);
                a += level * Vector128.LoadUnsafe(ref row);
                b += level * Vector128.LoadUnsafe(ref row, 4);
                c += level * Vector128.LoadUnsafe(ref row, 8);
                d += level * Vector128.LoadUnsafe(ref row, 12);
            }

            a.StoreUnsafe(ref knotTurns[0], column);
            b.StoreUnsafe(ref knotTurns[0], column + 4);
            c.StoreUnsafe(ref knotTurns[0], column + 8);
            d.StoreUnsafe(ref knotTurns[0], column + 12);
        }
    }

    private void SpreadOverBins(ReadOnlySpan<float> decibels)
    {
        ReadOnlySpan<int> below = tables.KnotBelow;
        ReadOnlySpan<float> fraction = tables.KnotFraction.AsSpan(0, below.Length), phase = knotTurns.AsSpan(0, decibels.Length);
        Span<float> binOctaves = octaves.AsSpan(0, below.Length), binTurns = turns.AsSpan(0, below.Length);
        for (int bin = 0; bin < below.Length; bin++)
        {
            int knot = below[bin];
            binOctaves[bin] = decibels[knot] + fraction[bin] * (decibels[knot + 1] - decibels[knot]);
            binTurns[bin] = phase[knot] + fraction[bin] * (phase[knot + 1] - phase[knot]);
        }
    }

    private void Excite(ReadOnlySpan<float> periodicity, float delay, float duration)
    {
        uint draw = noise.Next();
        ref float burst = ref tables.NoiseSpectra[(int)(draw >> 8) % NoiseBursts * Length];
        float noiseGain = MathF.Sqrt(duration / tables.NoiseLength) * ((draw & 128) == 0 ? 1 : -1);
        Span<float> pulse = stackalloc float[SpectralFrame.Bands], hiss = stackalloc float[SpectralFrame.Bands];
        for (int band = 0; band < pulse.Length; band++)
        {
            float share = Math.Clamp(periodicity[band], 0, 1);
            pulse[band] = MathF.Sqrt(share * duration);
            hiss[band] = MathF.Sqrt(1 - share) * noiseGain;
        }

        Floats pulse0 = Vector128.Create(pulse[0]), pulse1 = Vector128.Create(pulse[1]), pulse2 = Vector128.Create(pulse[2]), pulse3 = Vector128.Create(pulse[3]);
        Floats hiss0 = Vector128.Create(hiss[0]), hiss1 = Vector128.Create(hiss[1]), hiss2 = Vector128.Create(hiss[2]), hiss3 = Vector128.Create(hiss[3]);
        Floats delayTurns = Vector128.Create(0f, 1, 2, 3) * (-delay / Length), delayStep = Vector128.Create(-4 * delay / Length);
        ref float shares = ref tables.BandShares[0], level = ref octaves[0], phase = ref turns[0];
        ref float fixedLevel = ref tables.BinOctaves[0], fixedPhase = ref tables.BinTurns[0];
        ref float real = ref spectrumReal[0], imaginary = ref spectrumImaginary[0];
        for (nuint bin = 0; bin < Bins; bin += 4, delayTurns += delayStep)
        {
            Floats share0 = Vector128.LoadUnsafe(ref shares, bin), share1 = Vector128.LoadUnsafe(ref shares, Bins + bin);
            Floats share2 = Vector128.LoadUnsafe(ref shares, 2 * Bins + bin), share3 = Vector128.LoadUnsafe(ref shares, 3 * Bins + bin);
            Floats pulseHere = share0 * pulse0 + share1 * pulse1 + share2 * pulse2 + share3 * pulse3;
            Floats hissHere = share0 * hiss0 + share1 * hiss1 + share2 * hiss2 + share3 * hiss3;
            Complexes.FromLogPolar(
                    Vector128.LoadUnsafe(ref level, bin) * OctavesPerDecibel + Vector128.LoadUnsafe(ref fixedLevel, bin),
                    Vector128.LoadUnsafe(ref phase, bin) + Vector128.LoadUnsafe(ref fixedPhase, bin) + delayTurns)
                .Times(pulseHere + hissHere * Vector128.LoadUnsafe(ref burst, bin), hissHere * Vector128.LoadUnsafe(ref burst, Bins + bin))
                .Store(ref real, ref imaginary, bin);
        }
    }

    /// <summary>A real inverse transform by a complex one of half the size, whose parts are the even and the odd samples.</summary>
    private void ToWaveform()
    {
        ref float real = ref spectrumReal[0], imaginary = ref spectrumImaginary[0];
        ref float cosine = ref tables.UnpackCosine[0], sine = ref tables.UnpackSine[0];
        for (nuint bin = 0; bin < Bins; bin += 4)
        {
            Complexes here = Complexes.Load(ref real, ref imaginary, bin), far = Complexes.Load(ref real, ref imaginary, Bins - 3 - bin);
            var mirror = new Complexes(Vector128.Shuffle(far.Real, Vector128.Create(3, 2, 1, 0)), -Vector128.Shuffle(far.Imaginary, Vector128.Create(3, 2, 1, 0)));
            var turned = (here - mirror).Times(-Vector128.LoadUnsafe(ref sine, bin), Vector128.LoadUnsafe(ref cosine, bin));
            (here + mirror + turned).Store(ref even[0], ref odd[0], bin);
        }

        fft.Inverse(even, odd);
        for (nuint i = 0; i < Bins; i += 4)
        {
            (Vector128.LoadUnsafe(ref even[0], i) * Vector128.LoadUnsafe(ref tables.Fade[0], i)).StoreUnsafe(ref even[0], i);
            (Vector128.LoadUnsafe(ref odd[0], i) * Vector128.LoadUnsafe(ref tables.Fade[0], Bins + i)).StoreUnsafe(ref odd[0], i);
        }
    }
}
