using System.Globalization;
using System.Text.RegularExpressions;
using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.OldFonts;

/// <summary>Reads a language's old-fonts.tsv, which docs/old-fonts.md describes.</summary>
internal static partial class OldFontTable
{
    private const string FileName = "old-fonts.tsv";

    public static List<OldFont> Read(Language language)
    {
        var fonts = new List<OldFont>();
        foreach (string[] row in language.Data.Has(FileName) ? language.Data.ReadTable(FileName, 2) : [])
        {
            if (row[0] == "font")
                fonts.Add(new OldFont(row[1], language));
            else if (fonts.Count == 0 || !TryApply(row[0], row[1..], fonts))
                throw new VoiceDataException($"{language.Data.PathOf(FileName)} is damaged at '{row[0]} {row[1]}'. Install it again.");
        }

        return fonts;
    }

    private static bool TryApply(string key, string[] cells, List<OldFont> fonts)
    {
        var font = fonts[^1];
        switch (key)
        {
            case "like" when fonts.Find(other => other != font && other.Name == cells[0]) is { } model:
                AddGlyphs(font, model.Glyphs.Select(glyph => (glyph.Key, glyph.Value)));
                return true;
            case "names":
                font.NameStarts.AddRange(cells.Select(OldFont.PlainName));
                return true;
            case "telltales":
                font.Telltales = cells[0];
                return true;
            case "letters" when cells.Select(Unescape).ToArray() is [var codes, var letters] && codes.Length == letters.Length:
                AddGlyphs(font, codes.Zip(letters, (code, letter) => ($"{code}", $"{letter}")));
                return true;
            case "glyphs" when Array.TrueForAll(cells, cell => cell.IndexOf(' ') > 0):
                AddGlyphs(font, cells.Select(cell => cell.Split(' ', 2)).Select(pair => (Unescape(pair[0]), Unescape(pair[1]))));
                return true;
            default:
                return false;
        }
    }

    private static void AddGlyphs(OldFont font, IEnumerable<(string Codes, string Text)> glyphs)
    {
        foreach (var (codes, text) in glyphs)
            font.Glyphs[codes] = text;
    }

    private static string Unescape(string cell) =>
        CodePoint().Replace(cell,
            match => $"{(char)int.Parse(match.ValueSpan[2..], NumberStyles.HexNumber, CultureInfo.InvariantCulture)}");

    [GeneratedRegex(@"U\+[0-9A-F]{4}")]
    private static partial Regex CodePoint();
}
