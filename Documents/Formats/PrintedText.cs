namespace SapiVoices.Documents.Formats;

/// <summary>Text taken from a laid-out page, where a line's end means nothing and an empty line ends a paragraph.</summary>
internal static class PrintedText
{
    public static void Add(string page, DocumentBuilder builder)
    {
        string[] lines = page.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries);
        for (int i = 0; i < lines.Length; i++)
        {
            string line = lines[i];
            if (line.Length == 0 || i + 1 == lines.Length || lines[i + 1] is not [var next, ..])
            {
                builder.Append(line);
                builder.EndParagraph();
            }
            else if (line is [.., var letter, '-' or '\u00AD' or '\u2010'] && char.IsLetter(letter) && char.IsLower(next))
            {
                builder.Append(line.AsSpan()[..^1]);
            }
            else
            {
                builder.Append(line);
                // In Thai and Khmer a space would be a pause.
                if (!IsUnspaced(line[^1]) || !IsUnspaced(next))
                    builder.Append(" ");
            }
        }
    }

    private static bool IsUnspaced(char character) => character is (>= '\u0E01' and <= '\u0E4E') or (>= '\u1780' and <= '\u17D3');
}
