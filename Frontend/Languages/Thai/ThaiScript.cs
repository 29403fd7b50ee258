namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>The kinds of Thai character.</summary>
internal static class ThaiScript
{
    public const char ZeroWidthSpace = '\u200B';
    public const char RepetitionSign = 'ๆ';
    public const char AbbreviationSign = 'ฯ';

    /// <summary>Mai han-akat, the short a of a closed syllable.</summary>
    public const char ShortA = '\u0E31';

    /// <summary>Mai taikhu, which shortens a vowel.</summary>
    public const char Shortener = '\u0E47';

    /// <summary>Thanthakhat, which silences the letter under it.</summary>
    public const char Silencer = '\u0E4C';

    /// <summary>The ring of ำ, and on its own the nasal of Pali.</summary>
    public const char Nikhahit = '\u0E4D';

    /// <summary>The dot under a Pali consonant that has no vowel.</summary>
    public const char Phinthu = '\u0E3A';

    /// <summary>Includes ฤ and ฦ, which sit among the consonants and can carry marks.</summary>
    public static bool IsConsonant(char character) => character is >= 'ก' and <= 'ฮ';

    /// <summary>A vowel written before the consonant that it is spoken after.</summary>
    public static bool IsLeadingVowel(char character) => character is >= 'เ' and <= 'ไ';

    public static bool IsFollowingVowel(char character) => character is 'ะ' or 'า' or 'ำ' or 'ๅ';

    /// <summary>A vowel written above or below its consonant.</summary>
    public static bool IsVowelMark(char character) => character is ShortA or Shortener or (>= '\u0E34' and <= '\u0E39');

    public static bool IsToneMark(char character) => character is >= '\u0E48' and <= '\u0E4B';

    /// <summary>Anything written above or below a letter.</summary>
    public static bool IsMark(char character) => character is ShortA or (>= '\u0E34' and <= Phinthu) or (>= Shortener and <= '\u0E4E');

    public static bool IsLetter(char character) => character is (>= 'ก' and <= Phinthu) or (>= 'เ' and <= '\u0E4E');

    /// <summary>The character at an index, or NUL outside the text.</summary>
    public static char At(this ReadOnlySpan<char> text, int index) => (uint)index < (uint)text.Length ? text[index] : '\0';
}
