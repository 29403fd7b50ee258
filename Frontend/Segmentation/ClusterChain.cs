namespace SapiVoices.Frontend.Segmentation;

/// <summary>A script's rule for where the cluster at <paramref name="start"/> ends. No word ends inside a cluster.</summary>
internal delegate int ClusterRule(ReadOnlySpan<char> text, int start);

/// <summary>A word found by segmentation, as a range of characters.</summary>
/// <param name="Start">Its first character.</param>
/// <param name="End">Just past its last character.</param>
/// <param name="IsKnown">False for a stretch that the word list or model does not hold.</param>
internal readonly record struct FoundWord(int Start, int End, bool IsKnown)
{
    public int Length => End - Start;

    /// <summary>How much the model likes a word that it knows.</summary>
    public int Score { get; init; }
}

internal static class ClusterChain
{
    /// <summary>Where each cluster starts, and lastly the end of the text.</summary>
    public static int[] Edges(this ClusterRule clusterEnd, ReadOnlySpan<char> text)
    {
        var edges = new List<int>(text.Length + 1) { 0 };
        while (edges[^1] < text.Length)
            edges.Add(clusterEnd(text, edges[^1]));
        return [.. edges];
    }
}
