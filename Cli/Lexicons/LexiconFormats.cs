using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Cli.Lexicons;

/// <summary>Tells a lexicon's format from how it starts, and reads those that have an entry a line.</summary>
internal static class LexiconFormats
{
    public static IEnumerable<LexiconEntry> Read(string text, string name, Language language, DataFolder voiceData)
    {
        string first = LexiconEntry.Lines(text).FirstOrDefault(line => !string.IsNullOrWhiteSpace(line))?.Trim() ?? "";
        if (first.StartsWith("# SapiVoices", StringComparison.Ordinal))
            return LexiconEntry.ReadAll(text);
        if (first is ['<', ..] && text.Contains("lexicon", StringComparison.Ordinal))
            return PlsLexicon.Read(text, name);
        bool isFestival = first is "MNCL" or [';', ';' or ' ', ..] || (first is ['(', ..] && first.Contains('"')) || first.StartsWith("(lex.", StringComparison.Ordinal);
        return isFestival ? FestivalLexicon.Read(text, new FestivalPhones(language.Data, voiceData.Subfolder("en"))) : ReadTable(text);
    }

    /// <summary>Reads word and IPA, also as a spreadsheet saves them: quoted, under a heading, or parted by commas or semicolons.</summary>
    private static IEnumerable<LexiconEntry> ReadTable(string text)
    {
        char separator = text.Contains('\t') ? '\t' : text.AsSpan().Count(';') > text.AsSpan().Count(',') ? ';' : ',';
        foreach (var (line, number) in LexiconEntry.EntryLines(text))
        {
            string[] cells = [.. line.Split(separator).Select(Unquote).SkipWhile(cell => cell.Length == 0)];
            if (cells.Length == 0 || IsHeading(cells))
                continue;
            yield return cells switch
            {
                [['"', _, ..] or [_, .., '"'], ..] when cells[0].Count('"') == 1 => LexiconEntry.Bad(number, "a quoted word runs over more than one line or column"),
                [var word, var ipa, ..] => LexiconEntry.FromIpa(word, ipa, number),
                _ => LexiconEntry.Bad(number, "it needs a word, a tab and its IPA"),
            };
        }
    }

    private static bool IsHeading(string[] cells) => cells is [var first, var second, ..]
        && first.ToLowerInvariant() is "word" or "headword" or "spelling" or "grapheme"
        && second.ToLowerInvariant() is "ipa" or "pronunciation" or "phonemes" or "phones";

    private static string Unquote(string cell) =>
        cell.Trim().Trim('\uFEFF') is var bare && bare is ['"', .. var inner, '"'] ? inner.Replace("\"\"", "\"", StringComparison.Ordinal).Trim() : bare;
}
