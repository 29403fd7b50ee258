using SapiVoices.Frontend.Segmentation;

namespace SapiVoices.Trainers.Segmentation;

/// <summary>A run of words whose right segmentation is known. Positions count cluster edges.</summary>
internal sealed class TrainingRun
{
    private readonly int[] wordEndFrom;

    public TrainingRun(string[] words, int fold, ClusterRule clusters)
    {
        (Words, Fold, Text) = (words, fold, string.Concat(words));
        Edges = clusters.Edges(Text);
        wordEndFrom = new int[Edges.Length];
        int from = 0;
        // A bar inside a cluster is dropped, since the segmenter could never put it there.
        foreach (int to in SegmentedText.Ends(words).Select(end => Array.BinarySearch(Edges, end)).Where(edge => edge > 0))
        {
            FitsModel &= to - from <= SegmentationWeights.MostClusters;
            wordEndFrom[from] = to;
            from = to;
        }
    }

    public string[] Words { get; }

    /// <summary>The part of the corpus that it comes from, whose counts it must not see.</summary>
    public int Fold { get; }

    public string Text { get; }

    public int[] Edges { get; }

    public bool FitsModel { get; } = true;

    /// <summary>A word to treat as one that no list holds.</summary>
    public string? Stranger { get; init; }

    public bool IsWord(int from, int to) => wordEndFrom[from] == to;

    public bool IsCut(int edge) => wordEndFrom[edge] > 0 || edge == Edges.Length - 1;

    public ReadOnlySpan<char> Spelling(int from, int to) => Text.AsSpan(Edges[from]..Edges[to]);

    /// <summary>Every span that could be a word, in order of its start.</summary>
    public IEnumerable<(int From, int To)> Spans()
    {
        for (int from = 0; from < Edges.Length - 1; from++)
        {
            for (int to = from + 1; to < Edges.Length && to - from <= SegmentationWeights.MostClusters; to++)
                yield return (from, to);
        }
    }
}
