using System.Globalization;
using System.Text;

namespace SapiVoices.Frontend.Tokens;

/// <summary>What the stages need to know of characters, whatever their script.</summary>
internal static class Characters
{
    /// <summary>The code point at an index; a lone surrogate reads as U+FFFD.</summary>
    public static Rune RuneAt(this ReadOnlySpan<char> text, int index)
    {
        Rune.DecodeFromUtf16(text[index..], out var rune, out _);
        return rune;
    }

    /// <summary>The character at an index; a space beyond either end.</summary>
    public static char OrSpace(this ReadOnlySpan<char> text, int index) => (uint)index < (uint)text.Length ? text[index] : ' ';

    /// <summary>Joiners, direction marks, soft hyphens, variation selectors, fillers and the like.</summary>
    public static bool IsInvisible(Rune rune) => !rune.IsAscii
        && (rune.Value is 0x034F or 0x115F or 0x1160 or 0x3164 or (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0100 and <= 0xE01EF)
            || Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format);

    public static bool IsMark(Rune rune) =>
        Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.EnclosingMark;

    public static bool IsLetterOrMark(Rune rune) => Rune.IsLetter(rune) || IsMark(rune);

    /// <summary>The accents that decomposed Latin and Cyrillic letters share.</summary>
    public static bool IsAccent(char character) => character is >= '\u0300' and <= '\u036F';

    public static bool IsLatin(char character) => char.IsAsciiLetter(character) || (character is >= 'À' and <= 'ɏ' && char.IsLetter(character));

    /// <summary>The usual marks, and the full stops of the scripts from Devanagari to Khmer.</summary>
    public static bool MayEndSentence(char mark) =>
        mark is '.' or '!' or '?' || (mark is >= '\u0900' and < '\u1800' && char.IsPunctuation(mark));

    public static Casing CasingOf(char character) => char.IsUpper(character) ? Casing.Upper : char.IsLower(character) ? Casing.Lower : Casing.None;

    /// <summary>The plain form of a full-width character, an unusual space or hyphen, or a control.</summary>
    public static char Fold(char character) => character switch
    {
        (>= ' ' and <= '~') or '\n' or '\r' => character,
        '\v' or '\u0085' or '\u2028' => '\n',
        '\f' or '\u2029' => '\f',
        <= '\u00A0' or (>= '\u2000' and <= '\u200A') or '\u202F' or '\u205F' or '\u3000' => ' ',
        >= '！' and <= '～' => (char)(character - '！' + '!'),
        '\u2010' or '\u2011' => '-',
        '’' or 'ʼ' => '\'',
        '。' or '\u2024' => '.',
        '、' or '،' => ',',
        '؟' => '?',
        _ => character,
    };
}
