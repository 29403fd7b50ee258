namespace SapiVoices.Cli.Lexicons;

/// <summary>
/// Words and their readings, also as a spreadsheet saves them: quoted, under a heading, or parted by commas or semicolons.
/// </summary>
internal static class TableLexicon
{
    public static IEnumerable<LexiconEntry> Read(string text)
    {
        char separator = text.Contains('\t') ? '\t' : text.AsSpan().Count(';') > text.AsSpan().Count(',') ? ';' : ',';
        var rows = LexiconEntry.EntryLines(text)
            .Select(line => (Cells: Cells(line.Text, separator), line.Number))
            .Where(row => row.Cells.Length > 0)
            .ToList();
        string[]? heading = rows.Select(row => row.Cells).FirstOrDefault(IsHeading);
        rows.RemoveAll(row => IsHeading(row.Cells));
        var (word, reading) = heading is not null ? (Array.FindIndex(heading, NamesWords), Array.FindIndex(heading, NamesReadings))
            : Column(0).Any(IsSurelyIpa) && !Column(1).Any(IsSurelyIpa) && Column(0).Count(LooksLikeIpa) > rows.Count / 2 ? (1, 0)
            : (0, 1);

        // Plain letters could be either. As in a dictionary they are a respelling, unless the column shows itself to be bare IPA.
        bool isIpa = (heading is not null && NamesIpa(heading[reading]))
            || Column(reading).Any(cell => !IsMarked(cell) && LooksLikeIpa(cell));
        return rows.Select(row => row.Cells switch
        {
            [['"', _, ..] or [_, .., '"'], ..] when row.Cells[0].Count('"') == 1 =>
                LexiconEntry.Bad(row.Number, "a quoted word runs over more than one line or column"),
            var cells when cells.Length <= Math.Max(word, reading) =>
                LexiconEntry.Bad(row.Number, "it needs a word, a tab and how to say it"),
            var cells when IsMarked(cells[reading]) || (isIpa && !IsInOwnScript(cells[reading])) =>
                LexiconEntry.FromIpa(cells[word], cells[reading], row.Number),
            var cells => new LexiconEntry(cells[word], cells[reading], row.Number),
        });

        IEnumerable<string> Column(int index) => rows.Where(row => index < row.Cells.Length).Select(row => row.Cells[index]);
    }

    private static string[] Cells(string line, char separator) =>
        [.. (line.Contains(separator) ? line.Split(separator) : line.Split(" = ", 2)).Select(Unquote).SkipWhile(cell => cell.Length == 0)];

    private static bool IsHeading(string[] cells) => cells.Any(NamesWords) && cells.Any(NamesReadings);

    private static bool NamesWords(string cell) => cell.ToLowerInvariant() is "word" or "headword" or "spelling" or "grapheme";

    private static bool NamesIpa(string cell) => cell.ToLowerInvariant() is "ipa" or "phonemes" or "phones";

    private static bool NamesReadings(string cell) =>
        NamesIpa(cell) || cell.ToLowerInvariant() is "pronunciation" or "respelling" or "reading";

    private static bool IsMarked(string cell) => cell is ['/', _, .., '/'] or ['[', _, .., ']'];

    private static bool IsSurelyIpa(string cell) => IsMarked(cell) || cell.AsSpan().ContainsAnyInRange('\u0250', '\u02FF');

    /// <summary>IPA also borrows accented Latin and some Greek letters.</summary>
    private static bool LooksLikeIpa(string cell) => IsMarked(cell) || cell.AsSpan().ContainsAnyInRange('\u00E0', '\u03C7');

    private static bool IsInOwnScript(string cell) => cell.AsSpan().ContainsAnyInRange('\u0400', '\u1CFF');

    private static string Unquote(string cell) => cell.Trim().Trim('\uFEFF') is var bare && bare is ['"', .. var inner, '"']
        ? inner.Replace("\"\"", "\"", StringComparison.Ordinal).Trim()
        : bare;
}
