using System.Runtime.Intrinsics;
using SapiVoices.Synth.Prosody;

namespace SapiVoices.Synth.Rendering;

/// <summary>Draws 16-bit samples from a <see cref="Renderer"/>, stopping at the start of each segment.</summary>
internal sealed class PcmStream(IEnumerable<Segment> segments, int sampleRate)
{
    /// <summary>Speech starts at its first sample this loud, so that a key press is answered at once.</summary>
    private const float Audible = 0.003f;

    private const double LongestTrimSeconds = 0.04;

    /// <summary>Samples up to this pass unchanged; louder ones are bent smoothly towards full scale.</summary>
    private const float Knee = 0.85f;

    private readonly Renderer renderer = new(new SegmentQueue(segments), sampleRate);
    private long position;
    private bool hasSounded;
    private double segmentVolume = 1;

    /// <summary>Takes a segment that starts at the next sample.</summary>
    public bool TryTakeStart(double rate, double pitch, out SegmentStart start)
    {
        RenderAhead(rate, pitch);
        if (!renderer.Starts.TryPeek(out start) || start.Time > position)
            return false;
        renderer.Starts.Dequeue();
        if (start.Segment.Voice is null)
            return true;

        segmentVolume = start.Segment.Style.Volume;
        if (!hasSounded && start.Length > 0)
        {
            hasSounded = true;
            start = start with { Length = start.Length - Trim(Math.Min(start.Length, LongestTrimSeconds * sampleRate), rate, pitch) };
        }

        return true;
    }

    /// <summary>Reads samples that are ready, once <see cref="TryTakeStart"/> has nothing more. Returns 0 at the end.</summary>
    public int Read(Span<short> samples, double volume)
    {
        long limit = renderer.Starts.TryPeek(out var start) ? Math.Min(start.Time, renderer.Complete) : renderer.Complete;
        var source = renderer.Output.Peek((int)Math.Clamp(limit - position, 0, samples.Length));
        Convert(source, samples, (float)Factors.Hold(volume * segmentVolume, 0, 4));
        Advance(source.Length);
        return source.Length;
    }

    private static void Convert(ReadOnlySpan<float> source, Span<short> samples, float gain)
    {
        int i = 0;
        for (; i + 8 <= source.Length; i += 8)
        {
            Vector128<float> low = Vector128.Create(source[i..]) * gain, high = Vector128.Create(source[(i + 4)..]) * gain;
            if (!Vector128.LessThanOrEqualAll(Vector128.MaxNative(Vector128.Abs(low), Vector128.Abs(high)), Vector128.Create(Knee)))
                break;
            Vector128.Narrow(Vector128.ConvertToInt32Native(low * 32767f), Vector128.ConvertToInt32Native(high * 32767f)).CopyTo(samples[i..]);
        }

        for (; i < source.Length; i++)
        {
            float sample = source[i] * gain, excess = Math.Abs(sample) - Knee;
            if (excess > 0)
                sample = MathF.CopySign(Knee + (1 - Knee) * excess / (excess + 1 - Knee), sample);
            samples[i] = (short)(sample * 32767f);
        }
    }

    private void RenderAhead(double rate, double pitch)
    {
        while (!renderer.IsFinished && renderer.Complete <= position)
            renderer.Step(rate, pitch);
    }

    /// <summary>Drops inaudible samples, and returns how many.</summary>
    private int Trim(double most, double rate, double pitch)
    {
        int dropped = 0;
        for (; dropped + 1 <= most && Math.Abs(renderer.Output.Peek(1)[0]) < Audible; dropped++)
        {
            Advance(1);
            RenderAhead(rate, pitch);
        }

        return dropped;
    }

    private void Advance(int count)
    {
        renderer.Output.Advance(count);
        position += count;
    }
}
