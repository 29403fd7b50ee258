namespace SapiVoices.Documents.Text;

/// <summary>Text taken from a laid-out page, where a line's end means nothing and an empty line ends a paragraph.</summary>
internal static class PrintedText
{
    public static IEnumerable<PrintedLine> Lines(string page)
    {
        string[] lines = page.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries);
        return lines.Index()
            .Where(line => line.Item.Length > 0)
            .Select(line => new PrintedLine([new FontRun(line.Item, "")], string.IsNullOrEmpty(lines.ElementAtOrDefault(line.Index + 1))));
    }

    /// <param name="lines">Those of one page.</param>
    /// <param name="builder">Is left with an open paragraph if the last line does not end one.</param>
    /// <param name="following">The next page's first line, if it has one.</param>
    public static void Add(IReadOnlyList<PrintedLine> lines, DocumentBuilder builder, PrintedLine? following = null)
    {
        for (int i = 0; i < lines.Count; i++)
        {
            string text = lines[i].Text;
            string next = (i + 1 < lines.Count ? lines[i + 1] : following)?.Text ?? "";
            if (lines[i].EndsParagraph || next.Length == 0)
            {
                builder.Append(text);
                builder.EndParagraph();
            }
            else if (text is [.., var letter, '-' or '\u00AD' or '\u2010'] && IsHyphenated(letter, next[0]))
            {
                builder.Append(text.AsSpan()[..^1]);
            }
            else
            {
                builder.Append(lines[i].Runs[^1].Text.EndsWith(' ') ? $"{text} " : $"{text}\n");
            }
        }
    }

    private static bool IsHyphenated(char last, char next) =>
        (char.IsLetter(last) || RunList.IsMark(last)) && char.IsLetter(next) && !char.IsUpper(next);
}

/// <param name="Runs">Its text.</param>
/// <param name="EndsParagraph">Whether it is short, or has a gap under it.</param>
/// <param name="Top">How far down the page it lies, from 0 to 1, if that is known.</param>
/// <param name="Size">Of its type, as a share of the page's height, if that is known.</param>
internal sealed record PrintedLine(FontRun[] Runs, bool EndsParagraph, double? Top = null, double Size = 0)
{
    public string Text => TextRestorer.Join(Runs).Trim();
}
