using System.Numerics.Tensors;

namespace SapiVoices.Synth.Recorded;

/// <summary>Half a phone of waveform at the speech's sample rate, with margins for the windows that reach beyond it. It is reused.</summary>
internal sealed class Excerpt
{
    /// <summary>In samples: two periods of the lowest voice.</summary>
    public const int Margin = 768;

    private float[] buffer = [], unconverted = [];
    private int length;

    public Span<float> Samples => buffer.AsSpan(0, length);

    public List<PitchMark> Marks { get; } = [];

    public int Start { get; set; }

    public int End { get; set; }

    /// <summary>Makes it silent and unmarked, with so many samples between its margins.</summary>
    public void Reset(int inner)
    {
        (length, Start, End) = (inner + 2 * Margin, Margin, Margin + inner);
        if (buffer.Length < length)
            buffer = new float[2 * length];
        Samples.Clear();
        Marks.Clear();
    }

    public void Load(RecordedInventory inventory, int start, int end, Resampler resampler)
    {
        Reset(resampler.LengthFor(end - start));
        int origin = start - (int)Math.Round(Margin * resampler.Step), count = (int)Math.Ceiling(length * resampler.Step);
        if (unconverted.Length < count)
            unconverted = new float[2 * count];
        var source = unconverted.AsSpan(0, count);
        source.Clear();
        var tape = inventory.Tape;
        for (int i = Math.Max(0, -origin); i < count && origin + i < tape.Length; i++)
            source[i] = tape[origin + i] * (1f / short.MaxValue);
        resampler.Convert(source, Samples);

        foreach (var (position, period) in inventory.MarksBetween(origin, origin + count))
        {
            if (position + period > start && position - period < end)
                Marks.Add(new PitchMark((int)Math.Round((position - origin) / resampler.Step), (int)(period / resampler.Step)));
        }
    }

    /// <summary>Fades to silence by its end, so that no window over a closure catches the burst that followed.</summary>
    public void SilenceAfterEnd(int fade)
    {
        for (int i = 1; i <= fade; i++)
            Samples[End - i] *= (float)i / fade;
        Samples[End..].Clear();
        Marks.RemoveAll(mark => mark.Position + mark.Period / 2 > End);
    }

    /// <summary>The pulse nearest to a position, or null where there is no voicing.</summary>
    public PitchMark? MarkNear(float position)
    {
        PitchMark? nearest = null;
        float least = float.MaxValue;
        foreach (var mark in Marks)
        {
            float distance = Math.Abs(mark.Position - position);
            if (distance < least && distance < 0.8f * mark.Period)
                (nearest, least) = (mark, distance);
        }

        return nearest;
    }

    /// <summary>So many samples around a centre, moved inwards if they would pass an edge.</summary>
    public ReadOnlySpan<float> Around(int centre, int count) => Samples.Slice(Math.Clamp(centre - count / 2, 0, length - count), count);

    public float MagnitudeAround(int centre, int count) => TensorPrimitives.SumOfMagnitudes(Around(centre, count));
}
