using static SapiVoices.Frontend.Segmentation.TextHash;

namespace SapiVoices.Frontend.Segmentation;

/// <summary>What an edge between two clusters can be. Lying inside a known word scores nothing.</summary>
internal enum EdgeRole
{
    Cut,
    InsideUnknown,
    StartsUnknown,
    EndsUnknown,
}

/// <summary>Describes an edge by the clusters and characters around it.</summary>
internal static class EdgeFeatures
{
    public const int Count = 14;
    public const int Roles = 4;

    /// <summary>Gives the row of weights for each feature of an edge, in a table of <paramref name="rowCount"/> rows.</summary>
    public static void Rows(ReadOnlySpan<char> text, int[] edges, int edge, int rowCount, Span<int> rows)
    {
        var before = Cluster(text, edges, edge - 1);
        var after = Cluster(text, edges, edge);
        var (left, right) = (Of(before), Of(after));
        var (farLeft, farRight) = (Of(Cluster(text, edges, edge - 2)), Of(Cluster(text, edges, edge + 1)));
        var (leftPair, rightPair) = (Combine(farLeft, left), Combine(right, farRight));
        var (last, first) = (before.IsEmpty ? '\0' : before[^1], after.IsEmpty ? '\0' : after[0]);
        ReadOnlySpan<ulong> features =
        [
            left,
            right,
            leftPair,
            rightPair,
            Combine(left, right),
            Combine(leftPair, right),
            Combine(left, rightPair),
            Combine(leftPair, Of(Cluster(text, edges, edge - 3))),
            Combine(rightPair, Of(Cluster(text, edges, edge + 2))),
            Combine(last, first),
            Combine(Shape(before), Shape(after)),
            Combine(Shape(Cluster(text, edges, edge - 2)), left),
            Combine(right, Shape(Cluster(text, edges, edge + 1))),
            Combine(Shape(before), right),
        ];
        for (int i = 0; i < Count; i++)
            rows[i] = Slot(Combine(features[i], (ulong)i), rowCount);
    }

    private static ReadOnlySpan<char> Cluster(ReadOnlySpan<char> text, int[] edges, int index) =>
        index >= 0 && index + 1 < edges.Length ? text[edges[index]..edges[index + 1]] : [];

    /// <summary>Tells a lone consonant, which may be a final, from a cluster with a vowel, which is known by its last sign.</summary>
    private static ulong Shape(ReadOnlySpan<char> cluster) => cluster.Length < 2 ? (ulong)cluster.Length : cluster[^1];
}
