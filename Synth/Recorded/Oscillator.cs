using System.Numerics.Tensors;

namespace SapiVoices.Synth.Recorded;

/// <summary>
/// Scales time by Kubin and Kleijn's oscillator model, leaving the pitch alone. The output's state is its latest period.
/// It goes on as the most alike state does in a frame that slides along the input.
/// </summary>
internal sealed class Oscillator(int sampleRate)
{
    private const float FrameSeconds = 0.02f, BlockSeconds = 0.003f, UnvoicedStateSeconds = 0.004f;

    private readonly int reach = (int)(FrameSeconds / 2 * sampleRate), block = (int)(BlockSeconds * sampleRate);

    public void Scale(Excerpt input, int length, Excerpt output)
    {
        output.Reset(length);
        input.Samples[..output.Start].CopyTo(output.Samples);
        CarryMarks(input, 0, input.Start, output, 0);
        float speed = (float)(input.End - input.Start) / Math.Max(1, length);
        int next = input.Start, lastSource = input.Samples.Length - block;

        // It runs on into the margin, for the window of the last pulse.
        for (int written = output.Start; written + block <= output.Samples.Length && next <= lastSource; written += block, next += block)
        {
            int centre = input.Start + (int)((written - output.Start) * speed), natural = next;

            // While the input's own continuation is in the frame, no state can be nearer.
            if (written < output.End && Math.Abs(next - centre) > reach)
                next = NearestState(input, centre, output.Samples[..written]);
            for (int i = 0; i < block; i++)
                output.Samples[written + i] = float.Lerp(input.Samples[natural + i], input.Samples[next + i], (i + 1f) / block);
            CarryMarks(input, next == natural ? next : next - block, next + block, output, written - next);
        }
    }

    private static void CarryMarks(Excerpt input, int from, int to, Excerpt output, int shift)
    {
        foreach (var mark in input.Marks)
        {
            if (mark.Position >= from && mark.Position < to && (output.Marks.Count == 0 || mark.Position + shift - output.Marks[^1].Position > mark.Period / 2))
                output.Marks.Add(mark with { Position = mark.Position + shift });
        }
    }

    private int NearestState(Excerpt input, int centre, ReadOnlySpan<float> written)
    {
        int size = Math.Min(input.MarkNear(centre)?.Period ?? (int)(UnvoicedStateSeconds * sampleRate), Excerpt.Margin - reach);
        (int Place, float Distance) best = (centre, float.MaxValue);
        for (int place = centre - reach; place <= centre + reach; place++)
        {
            float distance = TensorPrimitives.Distance<float>(written[^size..], input.Samples[(place - size)..place]);
            if (distance < best.Distance)
                best = (place, distance);
        }

        return best.Place;
    }
}
