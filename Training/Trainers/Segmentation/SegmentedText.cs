using SapiVoices.Frontend.Languages;
using SapiVoices.Trainers.LetterToSound;

namespace SapiVoices.Trainers.Segmentation;

/// <summary>Reads corpora with bars between words as the segmenter meets them: clean runs of letters.</summary>
internal static class SegmentedText
{
    /// <summary>The runs of a line, each as its words. Anything but a letter ends a run, and so does the repetition sign.</summary>
    public static IEnumerable<string[]> Runs(string line, Language language, char repetitionSign)
    {
        string marked = string.Concat(line.Select(character =>
            character == '|' || (language.IsLetter(character) && character != repetitionSign) ? character : ' '));
        return marked.Split(' ')
            .Select(run => run.Split('|').Select(word => PronouncingDictionary.Clean(word, language)).Where(word => word != "").ToArray())
            .Where(words => words.Length > 0);
    }

    /// <summary>Word F1 in percent: a word is right when both its ends are.</summary>
    public static double F1(IEnumerable<string[]> runs, Func<string, IEnumerable<int>> wordEnds)
    {
        int right = 0, total = 0;
        foreach (string[] run in runs)
        {
            var (expected, found) = (Ranges(Ends(run)), Ranges(wordEnds(string.Concat(run))));
            right += expected.Intersect(found).Count();
            total += expected.Count + found.Count;
        }

        return 200.0 * right / total;
    }

    /// <summary>The percentage of the boundaries inside runs that are found, which dividing compounds further does not lower.</summary>
    public static double BoundaryRecall(List<string[]> runs, Func<string, IEnumerable<int>> wordEnds) =>
        100.0 * runs.Sum(run => Ends(run).Intersect(wordEnds(string.Concat(run))).Count() - 1) / runs.Sum(run => run.Length - 1);

    public static IEnumerable<int> Ends(string[] words)
    {
        int end = 0;
        foreach (string word in words)
            yield return end += word.Length;
    }

    private static List<(int Start, int End)> Ranges(IEnumerable<int> ends)
    {
        var ranges = new List<(int Start, int End)>();
        foreach (int end in ends)
            ranges.Add((ranges.Count == 0 ? 0 : ranges[^1].End, end));
        return ranges;
    }
}
