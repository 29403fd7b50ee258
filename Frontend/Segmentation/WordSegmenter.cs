using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Segmentation;

/// <summary>Finds the words of a script without spaces: the writer's own breaks first, then the user's words, then the trained model.</summary>
/// <param name="data">The language's folder, which holds the model.</param>
/// <param name="clusterEnd">The script's clusters.</param>
/// <param name="repetitionSign">Always a word of its own.</param>
internal sealed class WordSegmenter(DataFolder data, ClusterRule clusterEnd, char repetitionSign)
{
    private const char ZeroWidthSpace = '\u200B';

    // A failure is not remembered, so a model that is installed again is found without a restart.
    private readonly Lazy<ModelFile> model = new(() => SegmentationWeights.Open(data), LazyThreadSafetyMode.PublicationOnly);

    /// <summary>Adds the end of each word of a clean run. A zero-width space goes with the word before it.</summary>
    public void Segment(ReadOnlySpan<char> run, IUserWords userWords, List<int> wordEnds)
    {
        for (int start = 0; start < run.Length;)
        {
            int length = run[start..].IndexOfAny(ZeroWidthSpace, repetitionSign) is >= 0 and var found ? found : run.Length - start;
            if (length > 0)
                SegmentStretch(run.Slice(start, length), start, userWords, wordEnds);
            else if (run[start] == repetitionSign)
                wordEnds.Add(start + 1);
            else if (wordEnds.Count > 0 && wordEnds[^1] == start)
                wordEnds[^1]++;
            else if (start + 1 == run.Length)
                wordEnds.Add(run.Length);
            start += Math.Max(length, 1);
        }
    }

    /// <summary>The model's own words for a clean run without zero-width spaces. It favours hinted ends, but may overrule them.</summary>
    public List<FoundWord> Find(ReadOnlySpan<char> run, ReadOnlySpan<int> hints = default) =>
        SegmentationWeights.In(model.Value).Segment(run, clusterEnd.Edges(run), hints);

    private void SegmentStretch(ReadOnlySpan<char> text, int offset, IUserWords userWords, List<int> wordEnds)
    {
        var weights = SegmentationWeights.In(model.Value);
        int[] edges = clusterEnd.Edges(text);
        var words = weights.Segment(text, edges);
        int done = 0;
        foreach (var match in WordMatcher.Match(text, edges, userWords, Matching.Maximal))
        {
            if (!match.IsKnown || CutsLongerWord(words, match.Start, match.Length) || CutsLongerWord(words, match.End, match.Length))
                continue;
            AddEnds(weights.Segment(text[done..match.Start], clusterEnd.Edges(text[done..match.Start])), offset + done, wordEnds);
            wordEnds.Add(offset + match.End);
            done = match.End;
        }

        AddEnds(done == 0 ? words : weights.Segment(text[done..], clusterEnd.Edges(text[done..])), offset + done, wordEnds);
    }

    /// <summary>A short headword is often spelled by chance inside other words, which must not fall apart.</summary>
    private static bool CutsLongerWord(List<FoundWord> words, int position, int headwordLength)
    {
        int index = words.BinarySearch(new FoundWord(position, position, false), ByStart);
        return index < 0 && words[~index - 1] is { IsKnown: true } word && position < word.End && word.Length > headwordLength;
    }

    private static Comparer<FoundWord> ByStart { get; } = Comparer<FoundWord>.Create((one, other) => one.Start.CompareTo(other.Start));

    private static void AddEnds(List<FoundWord> words, int offset, List<int> wordEnds)
    {
        foreach (var word in words)
            wordEnds.Add(offset + word.End);
    }
}
