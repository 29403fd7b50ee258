using SapiVoices.Synth.Dsp;
using SapiVoices.Synth.Rendering;

namespace SapiVoices.Synth.Recorded;

/// <summary>Cuts Hann-windowed grains from recorded speech and overlaps them at the pitch wanted: TD-PSOLA.</summary>
internal sealed class Psola(int sampleRate)
{
    private const int TableSize = 512, WidestHalf = OverlapAdder.ReachBack - 1;
    private const float NoiseStepSeconds = 0.003f;

    // The falling half of a Hann window.
    private static readonly float[] Fall = [.. Enumerable.Range(0, TableSize + 1).Select(i => (1 + MathF.Cos(MathF.PI * i / TableSize)) / 2)];

    private Noise noise = new();
    private (int Source, long Time)? lastNoise;

    /// <summary>The step between grains of unvoiced sound.</summary>
    public int NoiseStep { get; } = (int)(NoiseStepSeconds * sampleRate);

    /// <summary>Adds two periods around a pulse, as loud as keeps the power the same at the new period.</summary>
    public void AddPulse(Excerpt excerpt, PitchMark mark, in Grain grain, float gain, OverlapAdder output)
    {
        lastNoise = null;
        gain *= MathF.Sqrt(Math.Clamp(grain.Period / mark.Period, 0.25f, 2));
        Add(excerpt, mark.Position, (mark.Period, mark.Period), (long)Math.Round(grain.Time), gain, output);
    }

    /// <summary>
    /// Adds unvoiced sound. It runs on unchanged while it stays near <paramref name="position"/>, which keeps a burst whole,
    /// and then jumps by an uneven amount, because even repeats would buzz.
    /// </summary>
    public void AddNoise(Excerpt excerpt, float position, double time, int rise, float gain, OverlapAdder output)
    {
        int source = (int)position;
        if (lastNoise is { } last)
        {
            int onward = last.Source + (int)((long)time - last.Time);
            source = Math.Abs(onward - source) <= 2 * NoiseStep ? onward : source + (int)(noise.Next() % (2 * NoiseStep)) - NoiseStep;
        }

        lastNoise = (source, (long)time);
        Add(excerpt, source, (rise, NoiseStep), (long)time, gain, output);
    }

    /// <summary>Makes the next unvoiced grain start exactly where it is asked to.</summary>
    public void StartExcerpt() => lastNoise = null;

    private static void Add(Excerpt excerpt, int centre, (int Rise, int Fall) window, long time, float gain, OverlapAdder output)
    {
        ReadOnlySpan<float> source = excerpt.Samples;
        centre = Math.Clamp(centre, 1, source.Length - 1);
        int rise = Math.Clamp(window.Rise, 1, Math.Min(WidestHalf, centre)), fall = Math.Clamp(window.Fall, 1, Math.Min(WidestHalf, source.Length - centre));
        var target = output.At(time - rise, rise + fall);
        float riseStep = (float)TableSize / rise, fallStep = (float)TableSize / fall;
        for (int i = 1; i < rise; i++)
            target[rise - i] += gain * Fall[(int)(i * riseStep)] * source[centre - i];
        for (int i = 0; i < fall; i++)
            target[rise + i] += gain * Fall[(int)(i * fallStep)] * source[centre + i];
    }
}
