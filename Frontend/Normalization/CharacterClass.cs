using System.Globalization;

namespace SapiVoices.Frontend.Normalization;

/// <summary>The classes of character that the recognisers tell apart.</summary>
internal static class CharacterClass
{
    /// <summary>Zero-width spaces, joiners, direction marks and soft hyphens.</summary>
    public static bool IsInvisible(char character) =>
        character >= '\u00AD' && char.GetUnicodeCategory(character) == UnicodeCategory.Format;

    /// <summary>A letter or a combining mark.</summary>
    public static bool IsWordPart(char character) => char.GetUnicodeCategory(character) <= UnicodeCategory.SpacingCombiningMark;

    /// <summary>Whether two neighbours belong to one run of letters. A change of script ends a run.</summary>
    public static bool Join(char left, char right) =>
        IsWordPart(left) && IsWordPart(right) && (!char.IsLetter(left) || !char.IsLetter(right) || IsLatin(left) == IsLatin(right))
        && !(IsLatin(right) && left >= '\u0900');

    public static bool IsLatin(char character) => character < '\u0250' && char.IsLetter(character);

    /// <summary>Gives the ASCII form of any script's digit, and of the many spaces, dashes and full-width signs.</summary>
    public static char Fold(char character) => character switch
    {
        < '\u00A0' => character,
        '\u00A0' or (>= '\u2000' and <= '\u200A') or '\u202F' => ' ',
        (>= '\u2010' and <= '\u2013') or '\u2212' => '-',
        '\u2019' => '\'',
        '\u00B5' => '\u03BC',
        >= '\uFF01' and <= '\uFF5E' => (char)(character - '\uFF01' + '!'),
        _ => char.IsDigit(character) ? (char)('0' + char.GetNumericValue(character)) : character,
    };
}
