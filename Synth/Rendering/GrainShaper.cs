using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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
    private const float InaudibleDecibels = -50;

    private readonly GrainTables tables = For(sampleRate);
    private readonly Fft fft = new(Bins);

    // As long as a frame, since interpolation reads a little past the last knot.
    private readonly float[] knotTurns = new float[SpectralFrame.Size];

    // One more than the bins: the Nyquist bin stays zero.
    private readonly float[] spectrumReal = new float[Bins + 1], spectrumImaginary = new float[Bins + 1];
    private readonly float[] even = new float[Bins], odd = new float[Bins];
    private Noise noise = new();

    /// <summary>The step at which grains of pure noise join without a gap.</summary>
    public int NoiseStep => tables.NoiseLength;

    /// <summary>A longer step at which they also do.</summary>
    public int LongNoiseStep => tables.NoiseLength * 2;

    /// <summary>Adds a grain at <paramref name="time"/> with the energy of <paramref name="duration"/> samples of the frame.</summary>
    public void Add(ReadOnlySpan<float> frame, double time, float duration, OverlapAdder output) => Add(frame, time, duration, 0, output);

    /// <summary>
    /// Adds two periods for the cost of one. The second pulse comes <paramref name="gap"/> samples later, unless that is 0.
    /// </summary>
    public void Add(ReadOnlySpan<float> frame, double time, float duration, float gap, OverlapAdder output)
    {
        long start = (long)time;
        frame = frame[..SpectralFrame.Size];
        if (IsInaudible(frame))
            return;

        // Only a pulse shows the filter's phase.
        if (frame[Knots] > 0)
            FindPhase(frame[..Knots]);
        else
            Array.Clear(knotTurns);
        Excite(frame, (float)(time - start), duration, gap);
        ToWaveform();

        ref float sample = ref output.At(start - Lead, Length)[0], fade = ref tables.Fade[0], evens = ref even[0], odds = ref odd[0];
        for (nuint i = 0; i < Length; i += 8)
        {
            var (low, high) = Lanes.Interleave(Vector128.LoadUnsafe(ref evens, i / 2), Vector128.LoadUnsafe(ref odds, i / 2));
            (Vector128.LoadUnsafe(ref sample, i) + low * Vector128.LoadUnsafe(ref fade, i)).StoreUnsafe(ref sample, i);
            (Vector128.LoadUnsafe(ref sample, i + 4) + high * Vector128.LoadUnsafe(ref fade, i + 4)).StoreUnsafe(ref sample, i + 4);
        }
    }

    /// <summary>The lowest knots are left out: they hold only the rumble of the speaker's room.</summary>
    private static bool IsInaudible(ReadOnlySpan<float> frame)
    {
        for (int knot = 4; knot < Knots; knot += 4)
        {
            if (Vector128.GreaterThanAny(Vector128.Create(frame[knot..]), Vector128.Create(InaudibleDecibels)))
                return false;
        }

        return true;
    }

    private void FindPhase(ReadOnlySpan<float> decibels)
    {
        ref float matrix = ref tables.MinimumPhase[0];
        for (nuint column = 0; column < Knots; column += 32)
        {
            Floats a = default, b = default, c = default, d = default, e = default, f = default, g = default, h = default;
            ref float row = ref Unsafe.Add(ref matrix, column);
            foreach (float knot in decibels)
            {
                var level = Vector128.Create(knot);
                a += level * Vector128.LoadUnsafe(ref row);
                b += level * Vector128.LoadUnsafe(ref row, 4);
                c += level * Vector128.LoadUnsafe(ref row, 8);
                d += level * Vector128.LoadUnsafe(ref row, 12);
                e += level * Vector128.LoadUnsafe(ref row, 16);
                f += level * Vector128.LoadUnsafe(ref row, 20);
                g += level * Vector128.LoadUnsafe(ref row, 24);
                h += level * Vector128.LoadUnsafe(ref row, 28);
                row = ref Unsafe.Add(ref row, Knots);
            }

            ReadOnlySpan<Floats> sums = [a, b, c, d, e, f, g, h];
            MemoryMarshal.Cast<Floats, float>(sums).CopyTo(knotTurns.AsSpan((int)column));
        }
    }

    private void Excite(ReadOnlySpan<float> frame, float delay, float duration, float gap)
    {
        uint draw = noise.Next();

        // Breath fills the period. Gathered at the pulse, it would buzz.
        float breath = gap > 0 ? 2 * duration : duration;
        int kind = Math.Clamp((int)(2 * breath / tables.NoiseLength + 0.5f) - 2, 0, NoiseLengths - 1);
        ref float burst = ref tables.NoiseSpectra[(kind * NoiseBursts + (int)(draw >> 8) % NoiseBursts) * Length];
        float noiseGain = MathF.Sqrt(2 * breath / (tables.NoiseLength * (2 + kind))) * ((draw & 128) == 0 ? 1 : -1);
        Span<float> pulse = stackalloc float[SpectralFrame.Bands + 1], hiss = stackalloc float[SpectralFrame.Bands + 1];
        for (int band = 0; band <= SpectralFrame.Bands; band++)
        {
            float share = Math.Clamp(band < SpectralFrame.Bands ? frame[Knots + band] : frame[Knots + band - 1] / 3, 0, 1);
            pulse[band] = MathF.Sqrt(share * duration);
            hiss[band] = MathF.Sqrt(1 - share) * noiseGain;
        }

        Floats delayTurns = Vector128.Create(0f, 1, 2, 3) * (-delay / Length), delayStep = Vector128.Create(-4 * delay / Length);
        ref float level = ref MemoryMarshal.GetReference(frame), phase = ref knotTurns[0];
        Ramps pulses = Ramps.From(ref pulse[0]), hisses = Ramps.From(ref hiss[0]);
        ref float real = ref spectrumReal[0], imaginary = ref spectrumImaginary[0];
        var second = gap > 0 ? Complexes.FromLogPolar(default, Vector128.Create(0f, 1, 2, 3) * (-gap / Length)) : default;
        var (stepSine, stepCosine) = float.SinCosPi(-8 * gap / Length);
        nuint bin = 0;
        foreach (ref readonly var group in tables.Groups.AsSpan())
        {
            Floats pulseHere = pulses.At(group.BandPicks, group.BandFractions), hissHere = hisses.At(group.BandPicks, group.BandFractions);
            Complexes.FromLogPolar(
                    Ramps.From(ref Unsafe.Add(ref level, group.FirstKnot)).At(group.KnotPicks, group.KnotFractions) * OctavesPerDecibel + group.Octaves,
                    Ramps.From(ref Unsafe.Add(ref phase, group.FirstKnot)).At(group.KnotPicks, group.KnotFractions) + group.Turns + delayTurns)
                .Times(
                    pulseHere + pulseHere * second.Real + hissHere * Vector128.LoadUnsafe(ref burst, bin),
                    pulseHere * second.Imaginary + hissHere * Vector128.LoadUnsafe(ref burst, Bins + bin))
                .Store(ref real, ref imaginary, bin);
            second = second.Times(Vector128.Create(stepCosine), Vector128.Create(stepSine));
            bin += 4;
            delayTurns += delayStep;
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
    }
}
