namespace SapiVoices.Documents.Formats;

/// <summary>Plain text, in which Markdown's headings start chapters.</summary>
internal static class PlainTextFormat
{
    /// <summary>Only a line at least this long can have been ended by a wrapping editor rather than by its writer.</summary>
    private const int ShortestWrappedLine = 50;
    private const int LongestWrappedLine = 100;

    public static void Read(string text, DocumentBuilder builder)
    {
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (line.IndexOfAnyExcept('#') is >= 1 and <= 6 and var level && line[level] == ' ')
            {
                builder.EndParagraph();
                builder.Append(line[level..]);
                builder.EndParagraph(level);
                continue;
            }

            builder.Append(line);
            if (line.Length is >= ShortestWrappedLine and <= LongestWrappedLine)
                builder.Append(" ");
            else
                builder.EndParagraph();
        }
    }
}
