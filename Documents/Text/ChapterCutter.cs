namespace SapiVoices.Documents.Text;

/// <param name="Text">Not empty.</param>
/// <param name="HeadingLevel">From 1 for the greatest headings; 0 for body text.</param>
/// <param name="Start">The chapter that a table of contents starts here, if any.</param>
internal readonly record struct Paragraph(string Text, int HeadingLevel, ChapterStart? Start);

internal sealed record ChapterStart(string? Title);

/// <summary>Divides paragraphs into chapters: by a table of contents or, without one, at the headings.</summary>
internal static class ChapterCutter
{
    private const int LongestTitle = 120;
    private const int DeepestLevel = 3;

    public static List<Chapter> Cut(List<Paragraph> paragraphs)
    {
        int level = paragraphs.Count(paragraph => paragraph.Start is not null) < 2 ? DividingLevel(paragraphs) : 0;
        var chapters = new List<Chapter>();
        for (int start = 0, end = 1; end <= paragraphs.Count; end++)
        {
            if (end < paragraphs.Count && paragraphs[end].Start is null && !Divides(paragraphs[end]))
                continue;
            var first = paragraphs[start];
            string title = Divides(first) ? first.Text : first.Start?.Title ?? (first.HeadingLevel > 0 ? first.Text : "");
            string text = string.Join("\n\n", paragraphs[start..end].Select(paragraph => paragraph.Text));
            chapters.AddRange(Parts(text).Select(part => new Chapter(Tidy(title), part)));
            start = end;
        }

        return chapters;

        bool Divides(Paragraph paragraph) => paragraph.HeadingLevel > 0 && paragraph.HeadingLevel <= level;
    }

    /// <summary>Titles are printed, so they are one short line with nothing in it that a terminal would obey.</summary>
    public static string Tidy(string title)
    {
        string plain = string.Concat(title.Take(LongestTitle).Select(character => char.IsControl(character) ? ' ' : character));
        return WithoutHalfPair(plain).Trim().ToString();
    }

    /// <summary>A heading level that occurs once is the title's, so chapters start at the first level that repeats, if any does.</summary>
    private static int DividingLevel(List<Paragraph> paragraphs)
    {
        int[] counts = [.. Enumerable.Range(1, DeepestLevel)
            .Select(level => paragraphs.Count(paragraph => paragraph.HeadingLevel == level))];
        int repeated = Array.FindIndex(counts, count => count > 1) + 1;
        return repeated == 0 && counts.Sum() > 1 ? DeepestLevel : repeated;
    }

    private static IEnumerable<string> Parts(string text)
    {
        int start = 0;
        while (text.Length - start > Limits.ChapterCharacters)
        {
            int length = LengthToBreak(text.AsSpan(start, Limits.ChapterCharacters));
            yield return text.Substring(start, length).Trim();
            start += length;
        }

        yield return text[start..].Trim();
    }

    private static int LengthToBreak(ReadOnlySpan<char> window)
    {
        foreach (char separator in "\n ")
        {
            if (window.LastIndexOf(separator) is var last && last > window.Length / 2)
                return last;
        }

        return WithoutHalfPair(window).Length;
    }

    private static ReadOnlySpan<char> WithoutHalfPair(ReadOnlySpan<char> text) =>
        text is [.., var last] && char.IsHighSurrogate(last) ? text[..^1] : text;
}
