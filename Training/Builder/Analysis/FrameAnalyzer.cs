using SapiVoices.Builder.Audio;
using SapiVoices.Synth.Dsp;
using static SapiVoices.Synth.Inventories.SpectralFrame;

namespace SapiVoices.Builder.Analysis;

/// <summary>
/// Measures one frame. The window spans three pitch periods and the power is averaged over one harmonic's width,
/// so that neither the pitch nor the pulse's place shows in the envelope.
/// </summary>
internal sealed class FrameAnalyzer(Recording recording)
{
    /// <summary>Unvoiced frames are windowed as if at this pitch, briefly, which keeps bursts sharp.</summary>
    private const float UnvoicedHertz = 280;

    /// <summary>Undoes the blur of the averaging, as in Morise's CheapTrick.</summary>
    private const float Sharpening = 0.15f;

    private static readonly float[] KnotHertz = [.. Enumerable.Range(0, Knots + 1).Select(knot => HertzAt(knot))];
    private static readonly float[] BandEdges = [0, 1000, 2000, 4000, 7000];

    private readonly Dictionary<int, Fft> transforms = [];
    private readonly Dictionary<int, float[]> windows = [];
    private readonly float[] real = new float[4096], imaginary = new float[4096];
    private readonly double[] powerBelow = new double[2050];
    private int size;

    public void Analyze(int centre, float pitch, Span<float> frame)
    {
        float spacing = pitch > 0 ? pitch : UnvoicedHertz, period = recording.SampleRate / spacing;
        int length = (int)(3 * period) | 1;
        size = Math.Max(256, (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)length));
        float[] window = Window(length);

        // One transform serves two signals: this window, and the one a period later.
        Cut(centre, window, real);
        Cut(pitch > 0 ? centre + (int)MathF.Round(period) : int.MinValue / 2, window, imaginary);
        if (!transforms.TryGetValue(size, out var fft))
            transforms[size] = fft = new Fft(size);
        fft.Forward(real, imaginary);

        for (int bin = 0; bin <= size / 2; bin++)
        {
            var (here, _) = Separate(bin);
            powerBelow[bin + 1] = powerBelow[bin] + here.Real * here.Real + here.Imaginary * here.Imaginary;
        }

        FillEnvelope(spacing, pitch, frame);
        for (int band = 0; band < Bands; band++)
            frame[Knots + band] = pitch > 0 ? Periodicity(band, pitch) : 0;
    }

    private void FillEnvelope(float spacing, float pitch, Span<float> frame)
    {
        float nyquist = recording.SampleRate / 2f, lowest = pitch > 0 ? pitch : spacing / 2;
        float Level(float hertz, float width)
        {
            hertz = Math.Clamp(hertz, Math.Max(lowest, width / 2), nyquist - width / 2);
            double power = (PowerBelow(hertz + width / 2) - PowerBelow(hertz - width / 2)) * recording.SampleRate / (width * size);
            return 10 * MathF.Log10((float)Math.Max(power, 0) * 16000 / recording.SampleRate + 1e-11f);
        }

        for (int knot = 0; knot < Knots; knot++)
        {
            float hertz = KnotHertz[knot], width = Math.Max(spacing, KnotHertz[knot + 1] - hertz);
            frame[knot] = Level(hertz, width);
            if (pitch > 0 && width == spacing)
                frame[knot] += Sharpening * (2 * frame[knot] - Level(hertz - width, width) - Level(hertz + width, width));
        }
    }

    private double PowerBelow(float hertz)
    {
        float place = hertz * size / recording.SampleRate + 0.5f;
        return double.Lerp(powerBelow[(int)place], powerBelow[(int)place + 1], place - (int)place);
    }

    /// <summary>How alike two successive periods are, judged 1 kHz at a time so that a small error of pitch does not matter.</summary>
    private float Periodicity(int band, float pitch)
    {
        float total = 0, strips = 0;
        for (float low = BandEdges[band]; low < BandEdges[band + 1]; low += 1000, strips++)
        {
            float crossReal = 0, crossImaginary = 0, first = 0, second = 0;
            for (int bin = (int)(low * size / recording.SampleRate); bin < Math.Min(size / 2, (low + 1000) * size / recording.SampleRate); bin++)
            {
                var (a, b) = Separate(bin);
                crossReal += a.Real * b.Real + a.Imaginary * b.Imaginary;
                crossImaginary += a.Imaginary * b.Real - a.Real * b.Imaginary;
                first += a.Real * a.Real + a.Imaginary * a.Imaginary;
                second += b.Real * b.Real + b.Imaginary * b.Imaginary;
            }

            total += MathF.Sqrt((crossReal * crossReal + crossImaginary * crossImaginary) / (first * second + 1e-30f));
        }

        float byChance = MathF.Sqrt(pitch / 1800);
        return Math.Clamp((total / strips - byChance) / (1 - byChance), 0, 1);
    }

    private ((float Real, float Imaginary) First, (float Real, float Imaginary) Second) Separate(int bin)
    {
        int mirror = (size - bin) & (size - 1);
        return (((real[bin] + real[mirror]) / 2, (imaginary[bin] - imaginary[mirror]) / 2), ((imaginary[bin] + imaginary[mirror]) / 2, (real[mirror] - real[bin]) / 2));
    }

    private void Cut(int centre, float[] window, float[] into)
    {
        Array.Clear(into, 0, size);
        int start = centre - window.Length / 2;
        for (int i = Math.Max(0, -start); i < Math.Min(window.Length, recording.Samples.Length - start); i++)
            into[i] = window[i] * recording.Samples[start + i];
    }

    /// <summary>A Hann window with an energy of one.</summary>
    private float[] Window(int length)
    {
        if (!windows.TryGetValue(length, out float[]? window))
        {
            float scale = MathF.Sqrt(1 / (1.5f * length));
            windows[length] = window = [.. Enumerable.Range(0, length).Select(i => scale * (1 - MathF.Cos(2 * MathF.PI * (i + 0.5f) / length)))];
        }

        return window;
    }
}
