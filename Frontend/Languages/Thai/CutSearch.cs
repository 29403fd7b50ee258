using SapiVoices.Frontend.Learning;

namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>Finds the best way through a <see cref="SyllableLattice"/>, by the Viterbi algorithm.</summary>
internal static class CutSearch
{
    /// <summary>Returns the indices of the best syllables, in order.</summary>
    /// <param name="lattice">The candidates.</param>
    /// <param name="weights">Added to the rules' own costs; null for the rules alone.</param>
    /// <param name="headStarts">Added to each candidate's score in training, so that the right ones learn to win by a margin.</param>
    public static int[] Best(SyllableLattice lattice, WeightTable? weights, ReadOnlySpan<float> headStarts = default)
    {
        var syllables = lattice.Syllables;
        var features = new CutFeatures(lattice);
        var steps = new Step[syllables.Length];
        var arrivals = new Arrival[lattice.JunctionCount];
        Span<uint> buffer = stackalloc uint[CutFeatures.Most];
        for (int i = 0; i < syllables.Length; i++)
        {
            ref readonly var syllable = ref syllables[i];
            ref var arrival = ref arrivals[syllable.To.Index];
            var step = new Step { Names = (CutFeatures.Kind(syllable), CutFeatures.Identity(lattice.Word, syllable)), Rival = arrival.Last };
            (step.Previous, step.Score) = BestArrival(steps, arrivals[syllable.From.Index].Last, step.Names, weights, buffer);
            step.Score += (headStarts.IsEmpty ? 0 : headStarts[i]) - syllable.Cost;
            if (weights is not null)
            {
                arrival.Score ??= weights.Sum(features.OfJunction(syllable.To, buffer));
                step.Score += arrival.Score.Value + weights.Sum(features.OfSyllable(syllable, buffer));
            }

            steps[i] = step;
            arrival.Last = i;
        }

        var path = new List<int>();
        for (int? i = BestArrival(steps, arrivals[^1].Last, default, null, buffer).Step; i is { } index; i = steps[index].Previous)
            path.Add(index);
        path.Reverse();
        return [.. path];
    }

    private static (int? Step, float Score) BestArrival(Step[] steps, int? last, (uint, uint) next, WeightTable? weights, Span<uint> buffer)
    {
        (int? Step, float Score) best = (null, 0);
        for (int? i = last; i is { } index; i = steps[index].Rival)
        {
            float score = steps[index].Score + (weights?.Sum(CutFeatures.OfPair(steps[index].Names, next, buffer)) ?? 0);

            // In a tie the later start wins, which is longest matching from the left.
            if (best.Step is null || score > best.Score)
                best = (index, score);
        }

        return best;
    }

    /// <summary>The best path that ends in one syllable. Its rival is another syllable that ends at the same junction.</summary>
    private record struct Step((uint Kind, uint Identity) Names, float Score, int? Previous, int? Rival);

    /// <summary>The latest syllable to reach a junction, and the score of cutting there.</summary>
    private record struct Arrival(int? Last, float? Score);
}
