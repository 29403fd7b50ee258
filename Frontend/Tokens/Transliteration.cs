using System.Text;

namespace SapiVoices.Frontend.Tokens;

internal static class Transliteration
{
    /// <summary>Drops accents, and spells other scripts in Latin letters.</summary>
    public static string ToAscii(ReadOnlySpan<char> text)
    {
        var ascii = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            ascii.Append(AnyAscii.Transliteration.Transliterate(rune.ToString()));
            if (IsWholeSyllable(rune))
                ascii.Append(' ');
        }

        return ascii.ToString();
    }

    /// <summary>Chinese characters and Hangul syllables, which would otherwise run into one endless word.</summary>
    private static bool IsWholeSyllable(Rune rune) => rune.Value is (>= 0x3400 and <= 0xD7A3) or (>= 0x20000 and <= 0x3FFFF);
}
