using System.Drawing;
using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Builder.Audio;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Synth.Dsp;

namespace SapiVoices.Builder.Reports;

/// <summary>Draws a wide-band spectrogram, the pitch measured from the sound, and the phones, over one time axis.</summary>
internal sealed class SpeechPlot
{
    public const int LongestSeconds = 30;

    private const int PixelsPerSecond = 500, Left = 70, Right = 20, Top = 12;
    private const int SpectrumHeight = 256, PhonesHeight = 28, PitchHeight = 120, AxisHeight = 28;
    private const int PhonesTop = Top + SpectrumHeight, PitchTop = PhonesTop + PhonesHeight, Bottom = PitchTop + PitchHeight;
    private const float TopHertz = 8000, WindowSeconds = 0.006f, RangeDecibels = 60, Shades = 15;

    private readonly Recording audio;
    private readonly Canvas canvas;
    private readonly int width;

    private SpeechPlot(Recording audio)
    {
        this.audio = audio;
        width = Math.Max(1, (int)(audio.Seconds * PixelsPerSecond));
        canvas = new Canvas(Left + width + Right, Bottom + AxisHeight);
    }

    /// <summary>A PNG picture of at most the first <see cref="LongestSeconds"/>.</summary>
    public static byte[] Draw(Recording audio, IEnumerable<PhoneLabel> phones)
    {
        var plot = new SpeechPlot(audio.Slice(0, LongestSeconds));
        plot.DrawSpectrogram();
        plot.DrawPitch();
        plot.DrawPhones(phones);
        plot.DrawTimeAxis();
        return plot.canvas.ToPng();
    }

    private static int X(double seconds) => Left + (int)(seconds * PixelsPerSecond);

    private void DrawSpectrogram()
    {
        var fft = new Fft(1024);
        float[][] columns = [.. Enumerable.Range(0, width).Select(x => Spectrum((int)((long)x * audio.SampleRate / PixelsPerSecond), fft))];
        float floor = Math.Max(-40, columns.Max(column => column.Max())) - RangeDecibels;
        for (int x = 0; x < width; x++)
        {
            // Few shades keep a report with many pictures small.
            for (int y = 0; y < SpectrumHeight; y++)
                canvas.Blend(Left + x, PhonesTop - 1 - y, Color.Black, MathF.Round(Shades * Math.Max(0, columns[x][y] - floor) / RangeDecibels) / Shades);
        }

        for (int kilohertz = 2; kilohertz <= TopHertz / 1000; kilohertz += 2)
            LabelRow($"{kilohertz} kHz", PhonesTop - (int)(kilohertz * 1000 / TopHertz * SpectrumHeight), Color.Black);
    }

    private float[] Spectrum(int centre, Fft fft)
    {
        float[] real = new float[fft.Size], imaginary = new float[fft.Size];
        int length = (int)(WindowSeconds * audio.SampleRate), start = centre - length / 2;
        for (int i = Math.Max(0, 1 - start); i < length && start + i < audio.Samples.Length; i++)
            real[i] = (audio.Samples[start + i] - 0.9f * audio.Samples[start + i - 1]) * (1 - MathF.Cos(MathF.Tau * i / length));
        fft.Forward(real, imaginary);
        return [.. Enumerable.Range(0, SpectrumHeight).Select(y => (int)(y * TopHertz / SpectrumHeight * fft.Size / audio.SampleRate))
            .Select(bin => 10 * MathF.Log10(real[bin] * real[bin] + imaginary[bin] * imaginary[bin] + 1e-12f))];
    }

    private void DrawPitch()
    {
        float[] pitch = PitchTracker.Track(audio, SpeechFrames.StepSeconds), voiced = [.. pitch.Where(hertz => hertz > 0).DefaultIfEmpty(100).Order()];

        // A stray frame or two must not flatten the whole line.
        float low = voiced[voiced.Length / 50], high = voiced[^(1 + voiced.Length / 50)];
        int step = high - low > 150 ? 100 : high - low > 60 ? 50 : 20;
        int lowest = (int)low / step * step, highest = ((int)high / step + 1) * step;
        int Y(float hertz) => Bottom - 10 - (int)((hertz - lowest) / (highest - lowest) * (PitchHeight - 20));
        for (int hertz = lowest; hertz <= highest; hertz += step)
            LabelRow($"{hertz} Hz", Y(hertz), Color.MediumBlue);
        for (int i = 0; i < pitch.Length; i++)
        {
            if (pitch[i] > 0 && Y(pitch[i]) is > PitchTop and < Bottom)
                canvas.Fill(new Rectangle(X(i * SpeechFrames.StepSeconds) - 1, Y(pitch[i]) - 1, 3, 3), Color.MediumBlue);
        }
    }

    private void DrawPhones(IEnumerable<PhoneLabel> phones)
    {
        canvas.Fill(new Rectangle(Left, PhonesTop, width, PhonesHeight), Color.Cornsilk);
        foreach (var (phone, start, _, end) in phones.Where(label => label.End > 0 && label.Start < audio.Seconds))
        {
            if (start >= 0)
                canvas.Fill(new Rectangle(X(start), Top, 1, Bottom - Top), Color.Firebrick, 0.5f);
            if (phone != Phone.Silence)
                Lettering.System?.Write(canvas, phone.Symbol, X((Math.Max(0, start) + Math.Min(end, audio.Seconds)) / 2), PitchTop - 9, Color.Black);
        }
    }

    private void DrawTimeAxis()
    {
        canvas.Fill(new Rectangle(Left, Bottom, width, 1), Color.Black);
        for (int fifths = 0; fifths <= 5 * audio.Seconds; fifths++)
        {
            canvas.Fill(new Rectangle(X(fifths / 5.0), Bottom, 1, 5), Color.Black);
            Lettering.System?.Write(canvas, $"{fifths / 5.0:0.0} s", X(fifths / 5.0), Bottom + 21, Color.Black);
        }
    }

    private void LabelRow(string text, int y, Color colour)
    {
        canvas.Fill(new Rectangle(Left - 5, y, width + 5, 1), colour, 0.2f);
        Lettering.System?.Write(canvas, text, Left / 2 - 2, y + 5, colour);
    }
}
