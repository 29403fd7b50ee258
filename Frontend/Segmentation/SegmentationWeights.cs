using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Segmentation;

/// <summary>
/// A semi-Markov model of words: a segmentation scores the sum of its words and of the edges that it cuts.
/// A word that the model lacks is scored by its length and by the edges at and inside it.
/// </summary>
/// <param name="words">A table of <see cref="WordScores"/>.</param>
/// <param name="edgeWeights">Rows of <see cref="EdgeFeatures"/>, with a column for each <see cref="EdgeRole"/>.</param>
/// <param name="unknownByLength">The score of an unknown word of one cluster, two, and so on.</param>
internal readonly ref struct SegmentationWeights(ReadOnlySpan<uint> words, ReadOnlySpan<sbyte> edgeWeights, ReadOnlySpan<short> unknownByLength)
{
    public const string FileName = "words.model";
    public const string Kind = "segmentation model";
    public const int Version = 1;

    /// <summary>The longest word, in clusters. This bound makes the search linear.</summary>
    public const int MostClusters = 16;

    /// <summary>What a hinted edge gains. Scores count 32 to a nat, so this is odds of about fifty to one.</summary>
    private const short HintScore = 125;

    private readonly ReadOnlySpan<uint> words = words;
    private readonly ReadOnlySpan<sbyte> edgeWeights = edgeWeights;
    private readonly ReadOnlySpan<short> unknownByLength = unknownByLength;

    /// <summary>Maps a language's model and checks that the search cannot run off it.</summary>
    public static ModelFile Open(DataFolder data)
    {
        var file = data.OpenModel(FileName, Kind, Version);
        var weights = In(file);
        if (!weights.words.Contains(0u) || weights.edgeWeights.Length < EdgeFeatures.Roles || weights.unknownByLength.Length != MostClusters)
            throw file.Damaged("its tables have the wrong sizes");
        return file;
    }

    public static SegmentationWeights In(ModelFile file) =>
        new(file.Array<uint>("words").Span, file.Array<sbyte>("edges").Span, file.Array<short>("unknown").Span);

    public void Save(string path) =>
        new ModelFileWriter(Kind, Version).Add("words", words).Add("edges", edgeWeights).Add("unknown", unknownByLength).Save(path);

    /// <summary>Finds the segmentation with the highest score.</summary>
    /// <param name="text">Clean text without spaces.</param>
    /// <param name="edges">Its cluster edges.</param>
    /// <param name="hints">Places where the writer seems to end a word.</param>
    public List<FoundWord> Segment(ReadOnlySpan<char> text, int[] edges, ReadOnlySpan<int> hints = default)
    {
        var nodes = ScoreEdges(text, edges);
        foreach (int hint in hints)
        {
            if (Array.BinarySearch(edges, hint) is >= 0 and var edge)
                nodes[edge].Cut += HintScore;
        }

        for (int from = 0; from < edges.Length - 1; from++)
            ExtendFrom(from, text, edges, nodes);

        var found = new List<FoundWord>();
        for (int to = edges.Length - 1; to > 0; to = nodes[to].Previous)
            found.Add(new FoundWord(edges[nodes[to].Previous], edges[to], nodes[to].IsKnown) { Score = nodes[to].Score });
        found.Reverse();
        return found;
    }

    private Node[] ScoreEdges(ReadOnlySpan<char> text, int[] edges)
    {
        var nodes = new Node[edges.Length];
        Span<int> rows = stackalloc int[EdgeFeatures.Count];
        for (int edge = 0; edge < nodes.Length; edge++)
        {
            ref var node = ref nodes[edge];
            node.Best = edge == 0 ? 0 : long.MinValue;
            EdgeFeatures.Rows(text, edges, edge, edgeWeights.Length / EdgeFeatures.Roles, rows);
            foreach (int row in rows)
            {
                var weights = edgeWeights.Slice(row * EdgeFeatures.Roles, EdgeFeatures.Roles);
                node.Cut += weights[(int)EdgeRole.Cut];
                node.InsideUnknown += weights[(int)EdgeRole.InsideUnknown];
                node.StartsUnknown += weights[(int)EdgeRole.StartsUnknown];
                node.EndsUnknown += weights[(int)EdgeRole.EndsUnknown];
            }
        }

        return nodes;
    }

    private void ExtendFrom(int from, ReadOnlySpan<char> text, int[] edges, Node[] nodes)
    {
        ulong hash = 0;
        int unknown = nodes[from].StartsUnknown;
        for (int to = from + 1; to < nodes.Length && to - from <= MostClusters; to++)
        {
            ref var node = ref nodes[to];
            hash = TextHash.Extend(hash, text[edges[to - 1]..edges[to]]);
            bool known = WordScores.TryGet(words, hash, out int score);
            long total = nodes[from].Best + node.Cut + (known ? score : unknown + node.EndsUnknown + unknownByLength[to - from - 1]);
            if (total > node.Best)
                (node.Best, node.Previous, node.IsKnown, node.Score) = (total, from, known, (short)score);
            unknown += node.InsideUnknown;
        }
    }

    /// <summary>An edge's score in each role, and the best segmentation that ends there.</summary>
    private struct Node
    {
        public long Best;
        public int Previous;
        public bool IsKnown;
        public short Score;
        public short Cut;
        public short InsideUnknown;
        public short StartsUnknown;
        public short EndsUnknown;
    }
}
