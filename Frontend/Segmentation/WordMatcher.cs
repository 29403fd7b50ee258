using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.Segmentation;

internal enum Matching
{
    /// <summary>The longest word from the left, going back where it leads to a dead end.</summary>
    Longest,

    /// <summary>The fewest words, and of those the longest first.</summary>
    Maximal,
}

/// <summary>Segments by a word list alone. Both methods cover as much as they can, and merge what is left into unknown words.</summary>
internal static class WordMatcher
{
    /// <param name="text">Clean text without spaces.</param>
    /// <param name="edges">Its cluster edges.</param>
    /// <param name="list">The words to look for.</param>
    /// <param name="method">How to choose among segmentations that cover as much.</param>
    public static List<FoundWord> Match(ReadOnlySpan<char> text, int[] edges, IUserWords list, Matching method)
    {
        // Working from the right makes backtracking linear: each edge already knows how the rest turns out.
        var steps = new Step[edges.Length];
        int wordCost = method == Matching.Maximal ? 1 : 0;
        for (int from = edges.Length - 2; from >= 0; from--)
        {
            var best = new Step(steps[from + 1].Unknown + 1, steps[from + 1].Words + wordCost, from + 1, false);
            var rest = text[edges[from]..];
            for (int length = list.LongestPrefix(rest); length > 0; length = list.LongestPrefix(rest[..(length - 1)]))
            {
                int to = Array.BinarySearch(edges, from, Math.Min(length + 1, edges.Length - from), edges[from] + length);
                if (to < 0)
                    continue;
                var step = new Step(steps[to].Unknown, steps[to].Words + wordCost, to, true);
                int order = (step.Unknown, step.Words).CompareTo((best.Unknown, best.Words));
                if (order < 0 || (order == 0 && !best.IsKnown))
                    best = step;
            }

            steps[from] = best;
        }

        var words = new List<FoundWord>();
        for (int from = 0; from < edges.Length - 1; from = steps[from].Next)
        {
            var step = steps[from];
            if (!step.IsKnown && words is [.., { IsKnown: false } unknown])
                words[^1] = unknown with { End = edges[step.Next] };
            else
                words.Add(new FoundWord(edges[from], edges[step.Next], step.IsKnown));
        }

        return words;
    }

    /// <summary>The best way on from an edge, with the unknown clusters and the words up to the end of the text.</summary>
    private readonly record struct Step(int Unknown, int Words, int Next, bool IsKnown);
}
