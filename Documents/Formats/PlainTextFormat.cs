using SapiVoices.Documents.Text;

namespace SapiVoices.Documents.Formats;

/// <summary>Plain text, in which headings marked with # start chapters.</summary>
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
            if (line.Length >= ShortestWrappedLine && Columns(line) <= LongestWrappedLine)
                builder.Append("\n");
            else
                builder.EndParagraph();
        }
    }

    private static int Columns(ReadOnlySpan<char> line)
    {
        int columns = 0;
        foreach (char character in line)
            columns += RunList.IsMark(character) || character == '\u200B' ? 0 : 1;
        return columns;
    }
}
