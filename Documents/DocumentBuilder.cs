using System.Text;

namespace SapiVoices.Documents;

/// <summary>Gathers any format's text into tidy paragraphs and chapters, within the limits.</summary>
internal sealed class DocumentBuilder
{
    private const int LongestTitle = 120;

    private readonly List<(string Text, int HeadingLevel)> paragraphs = [];
    private readonly Dictionary<int, string?> chapterStarts = [];
    private readonly StringBuilder open = new();
    private int characters;

    public string? Title { get; set; }

    public bool IsEmpty => paragraphs.Count == 0 && open.Length == 0;

    /// <summary>Adds to the open paragraph. Runs of white space become one space.</summary>
    public void Append(ReadOnlySpan<char> text)
    {
        foreach (char character in text)
        {
            if (!char.IsWhiteSpace(character) && !char.IsControl(character))
                open.Append(character);
            else if (open.Length > 0 && open[^1] != ' ')
                open.Append(' ');
        }

        if (characters + open.Length > Limits.Characters)
            throw Limits.TooLarge($"it holds more than {Limits.Characters:N0} characters");
    }

    /// <param name="headingLevel">From 1 for the greatest headings; 0 for body text.</param>
    public void EndParagraph(int headingLevel = 0)
    {
        string text = open.ToString().TrimEnd();
        open.Clear();
        characters += text.Length;
        if (text.Length > 0)
            paragraphs.Add((text, headingLevel));
    }

    /// <summary>Starts a chapter that a table of contents names. A document with none is divided at its headings.</summary>
    public void StartChapter(string? title)
    {
        EndParagraph();
        chapterStarts[paragraphs.Count] = title;
    }

    public Document Build(string defaultTitle)
    {
        EndParagraph();
        if (paragraphs.Count == 0)
            throw new DocumentException("It holds no text.");
        if (chapterStarts.Count < 2)
            StartChaptersAtHeadings();

        var chapters = new List<Chapter>();
        for (int start = 0, end = 1; end <= paragraphs.Count; end++)
        {
            if (end < paragraphs.Count && !chapterStarts.ContainsKey(end))
                continue;
            string title = chapterStarts.GetValueOrDefault(start) ?? (paragraphs[start].HeadingLevel > 0 ? paragraphs[start].Text : "");
            string text = string.Join("\n\n", paragraphs[start..end].Select(paragraph => paragraph.Text));
            chapters.AddRange(Parts(text).Select(part => new Chapter(Tidy(title), part)));
            start = end;
        }

        return new Document(Tidy(Title ?? "") is { Length: > 0 } own ? own : Tidy(defaultTitle), chapters);
    }

    /// <summary>A heading level that occurs once is the title's, so chapters start at the first level that repeats.</summary>
    private void StartChaptersAtHeadings()
    {
        int level = Enumerable.Range(1, 3).FirstOrDefault(candidate => paragraphs.Count(paragraph => paragraph.HeadingLevel == candidate) > 1);
        for (int i = 0; i < paragraphs.Count; i++)
        {
            if (paragraphs[i].HeadingLevel > 0 && paragraphs[i].HeadingLevel <= level)
                chapterStarts[i] = paragraphs[i].Text;
        }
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

    /// <summary>Titles are printed, so they are one short line with nothing in it that a terminal would obey.</summary>
    private static string Tidy(string title)
    {
        string plain = string.Concat(title.Take(LongestTitle).Select(character => char.IsControl(character) ? ' ' : character));
        return WithoutHalfPair(plain).Trim().ToString();
    }

    private static ReadOnlySpan<char> WithoutHalfPair(ReadOnlySpan<char> text) => text is [.., var last] && char.IsHighSurrogate(last) ? text[..^1] : text;
}
