using System.Numerics.Tensors;

namespace SapiVoices.Synth.Recorded;

/// <summary>Finds where two halves of a voiced phone, cut from different recordings, overlap with the least absolute error.</summary>
internal static class LeastErrorJoin
{
    private const int LongestComparison = 384;

    /// <summary>Ends one half and starts the other on the pulses that are most alike, and puts the second in phase with the first.</summary>
    /// <returns>Those two pulses; null if either half is unvoiced there.</returns>
    public static (PitchMark Last, PitchMark First)? Fit(Excerpt before, Excerpt after)
    {
        if (before.MarkNear(before.End) is not { } ending || after.MarkNear(after.Start) is not { } starting)
            return null;

        int width = Math.Min(Math.Min(ending.Period, starting.Period), LongestComparison);
        (PitchMark Last, PitchMark First, int Lag, float Error) best = (ending, starting, 0, float.MaxValue);
        foreach (var last in before.Marks)
        {
            if (last != ending && !IsInReach(before.End - last.Position, before, last))
                continue;
            foreach (var first in after.Marks)
            {
                if (first != starting && !IsInReach(first.Position - after.Start, after, first))
                    continue;
                var (lag, error) = BestLag(before.Around(last.Position, width), after, first.Position);
                if (error < best.Error)
                    best = (last, first, lag, error);
            }
        }

        (before.End, after.Start) = (Math.Max(before.Start, best.Last.Position), Math.Min(after.End, best.First.Position));
        ShiftMarks(after, best.Lag);
        return (best.Last, best.First with { Position = best.First.Position + best.Lag });
    }

    /// <summary>A join may cut two periods from a half, but never a third of it.</summary>
    private static bool IsInReach(int cut, Excerpt half, PitchMark mark) => cut >= 0 && cut < Math.Min(2 * mark.Period, (half.End - half.Start) / 3);

    private static (int Lag, float Error) BestLag(ReadOnlySpan<float> period, Excerpt other, int centre)
    {
        Span<float> difference = stackalloc float[period.Length];
        float magnitude = TensorPrimitives.SumOfMagnitudes(period) + other.MagnitudeAround(centre, period.Length) + 1e-9f;
        (int Lag, float Error) best = (0, float.MaxValue);
        for (int lag = -period.Length / 6; lag <= period.Length / 6; lag++)
        {
            TensorPrimitives.Subtract(period, other.Around(centre + lag, period.Length), difference);
            float error = TensorPrimitives.SumOfMagnitudes(difference) / magnitude;
            if (error < best.Error)
                best = (lag, error);
        }

        return best;
    }

    /// <summary>The shift dies away by the end of the half, where the same unit goes on into the next phone.</summary>
    private static void ShiftMarks(Excerpt half, int lag)
    {
        for (int i = 0; i < half.Marks.Count; i++)
        {
            var mark = half.Marks[i];
            float share = Math.Clamp((half.End - mark.Position) / (half.End - half.Start + 1f), 0, 1);
            half.Marks[i] = mark with { Position = mark.Position + (int)MathF.Round(share * lag) };
        }
    }
}
