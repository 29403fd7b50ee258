using SapiVoices.Frontend.Segmentation;

namespace SapiVoices.Trainers.Segmentation;

/// <summary>Describes a word by its lists, its counts and its parts. The model keeps only the sum of these features' weights.</summary>
internal sealed class WordFeatures(Vocabulary vocabulary, ClusterRule clusters)
{
    public const int TableSize = 1 << 18;

    /// <summary>The fold to leave out when the whole corpus counts.</summary>
    public const int NoFold = -1;

    private const double UncountedShare = 1e-8;

    private readonly Dictionary<(WordEvidence, int), int[]?> cache = [];

    /// <summary>
    /// The indices of a word's weights, or null if it is unknown without the given fold.
    /// Leaving out a sentence's own fold shows the model as many new words in training as it will meet later.
    /// </summary>
    public int[]? Of(WordEvidence word, int withoutFold)
    {
        if (!cache.TryGetValue((word, withoutFold), out int[]? features))
            cache[(word, withoutFold)] = features = Describe(word, withoutFold);
        return features;
    }

    /// <summary>The likeliest way to read a word as two others, if there is one.</summary>
    public (WordEvidence Head, WordEvidence Tail)? Parts(string word)
    {
        (WordEvidence Head, WordEvidence Tail)? best = null;
        foreach (int edge in clusters.Edges(word))
        {
            if (vocabulary.Find(word.AsSpan(0, edge)) is { IsListed: true } head && vocabulary.Find(word.AsSpan(edge)) is { IsListed: true } tail
                && (best is not { } known || LogShare(head) + LogShare(tail) > LogShare(known.Head) + LogShare(known.Tail)))
                best = (head, tail);
        }

        return best;
    }

    private static double LogShare(WordEvidence word) => Math.Log(word.Share + UncountedShare);

    private static int Level(int count) => count < 3 ? count : 1 + (int)Math.Log2(count + 1);

    private int[]? Describe(WordEvidence word, int withoutFold)
    {
        int whole = word.Count(Usage.Whole, withoutFold);
        if (whole == 0 && !word.IsListed)
            return null;
        var (divided, embedded) = (word.Count(Usage.Divided, withoutFold), word.Count(Usage.Embedded, withoutFold));
        int length = clusters.Edges(word.Word).Length - 1;
        var (size, seen) = (Math.Min(length, 4), Math.Sign(whole) + (2 * Math.Sign(divided)));
        var features = new List<int>();

        Add("length", length);
        Add("characters", Math.Min(word.Word.Length, 12), seen);
        Add("counts", Level(whole), Level(divided));
        Add("embedded", Level(whole), Level(embedded), Math.Min(length, 3));
        AddScale("odds", 2 * Math.Log((whole + 0.5) / (divided + 0.5)), 0);
        AddScale("whole", Level(whole), 0);
        AddScale("share", LogShare(word) + 12, 0);
        Add("share by size", (int)(LogShare(word) / 2), size, Math.Sign(whole));
        int membership = 0;
        foreach (var (list, share) in word.Shares.Index())
        {
            membership = (membership * 2) + Math.Sign(share);
            Add("listed", list, Math.Sign(share), size);
            Add("list share", list, share > 0 ? (int)(Math.Log(share) / 1.5) : 1, Math.Sign(seen));
        }

        Add("lists", membership, Math.Sign(seen));
        if (Parts(word.Word) is var (head, tail))
        {
            AddScale("cohesion", (LogShare(word) - LogShare(head) - LogShare(tail)) / 2, Math.Sign(seen));
            Add("rarer part", (int)(Math.Min(LogShare(head), LogShare(tail)) / 1.5), Math.Sign(seen));
            Add("shorter part", Math.Min(Math.Min(head.Word.Length, tail.Word.Length), 5), Math.Sign(seen));
            Add("parts used", Math.Min(Level(head.Count(Usage.Whole, withoutFold)), 4), Math.Min(Level(tail.Count(Usage.Whole, withoutFold)), 4), Math.Sign(seen));
            Add("compound in lists", membership, Math.Sign(seen));
            Add("head " + head.Word);
            Add("tail " + tail.Word);
        }
        else
        {
            Add("simple", size, seen);
        }

        return [.. features];

        void Add(string name, params ReadOnlySpan<int> values)
        {
            ulong hash = TextHash.Of(name);
            foreach (int value in values)
                hash = TextHash.Combine(hash, (uint)value);
            features.Add(TextHash.Slot(hash, TableSize));
        }

        // One feature for each step from zero, so that near values share most of their weights.
        void AddScale(string name, double value, int variant)
        {
            for (int step = 1; step <= Math.Abs(value); step++)
                Add(name, step * Math.Sign(value), variant);
        }
    }
}
