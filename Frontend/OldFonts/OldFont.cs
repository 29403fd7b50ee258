using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.OldFonts;

/// <summary>The layout of a family of fonts that draw a language's letters in the places of Latin ones.</summary>
internal sealed class OldFont(string name, Language language)
{
    /// <summary>What Windows-1252 has from 0x80 on, where Latin-1 has controls.</summary>
    private const string WindowsSigns = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    private const int LongestCode = 3;

    public string Name => name;

    public Language Language => language;

    /// <summary>How the family's font names start, in the form that <see cref="PlainName"/> gives.</summary>
    public List<string> NameStarts { get; } = [];

    /// <summary>The text that one to three Latin codes draw.</summary>
    public Dictionary<string, string> Glyphs { get; } = [];

    /// <summary>If there are any, only these codes tell the font's text from the language typed in Latin letters.</summary>
    public string Telltales { get; set; } = "";

    /// <summary>A font's name in small letters and digits, without the tag that a PDF gives to a subset.</summary>
    public static string PlainName(string fontName) =>
        string.Concat((fontName is [_, _, _, _, _, _, '+', .. var rest] ? rest : fontName).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    public bool IsNamed(string plainName) => NameStarts.Exists(start => plainName.StartsWith(start, StringComparison.Ordinal));

    public string Convert(ReadOnlySpan<char> text)
    {
        var converted = new CleanText();
        Convert(text, converted);
        return converted.ToString();
    }

    /// <summary>Appends the text that the font draws, in spelling order. What is already in the language's script is kept.</summary>
    public void Convert(ReadOnlySpan<char> text, CleanText converted)
    {
        var drawn = new CleanText();
        for (int at = 0; at < text.Length;)
        {
            if (language.IsLetter(text[at]))
            {
                converted.Append(text[at], at);
                at++;
                continue;
            }

            while (at < text.Length && !language.IsLetter(text[at]))
                at += Draw(text, at, drawn);
            language.OrderGlyphs(drawn, converted);
            drawn.Clear();
        }
    }

    private int Draw(ReadOnlySpan<char> text, int at, CleanText drawn)
    {
        Span<char> codes = stackalloc char[Math.Min(LongestCode, text.Length - at)];
        for (int i = 0; i < codes.Length; i++)
            codes[i] = CodeOf(text[at + i]);
        var glyphs = Glyphs.GetAlternateLookup<ReadOnlySpan<char>>();
        for (int length = codes.Length; length > 0; length--)
        {
            if (!glyphs.TryGetValue(codes[..length], out string? glyph))
                continue;
            foreach (char character in glyph)
                drawn.Append(character, at);
            return length;
        }

        drawn.Append(codes[0], at);
        return 1;
    }

    /// <summary>Windows moves the codes of a symbol font to U+F000, and a PDF's glyph names turn two signs into look-alikes.</summary>
    private static char CodeOf(char character) => character switch
    {
        >= '\uF020' and <= '\uF0FF' => CodeOf((char)(character - '\uF000')),
        >= '\u0080' and <= '\u009F' => WindowsSigns[character - '\u0080'],
        '\u03BC' => '\u00B5',
        '\u2126' => '\u03A9',
        _ => character,
    };
}
