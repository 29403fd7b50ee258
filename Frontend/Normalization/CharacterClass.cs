using System.Globalization;
using System.Text;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Normalization;

/// <summary>The classes of character that the recognisers tell apart.</summary>
internal static class CharacterClass
{
    public static bool IsInvisible(char character) => !char.IsAscii(character) && Rune.TryCreate(character, out var rune) && Characters.IsInvisible(rune);

    /// <summary>A letter or a combining mark.</summary>
    public static bool IsWordPart(char character) => char.GetUnicodeCategory(character) <= UnicodeCategory.SpacingCombiningMark;

    public static bool IsLatin(char character) => Characters.IsLatin(character);

    public static bool IsNativeLetter(char character) => char.IsLetter(character) && !IsLatin(character);

    /// <summary>Whether two neighbours belong to one run of letters. A change to or from Latin ends a run.</summary>
    public static bool Join(char left, char right) =>
        IsWordPart(left) && IsWordPart(right) && (IsLatin(left) == IsLatin(right) || Characters.IsAccent(left) || Characters.IsAccent(right));

    /// <summary>Adds to the pipeline's clean-up: any script's digit becomes ASCII, and a dash or minus a hyphen.</summary>
    public static char Fold(char character) => character switch
    {
        '\u2012' or '\u2013' or '\u2212' => '-',
        > '9' when char.IsDigit(character) => (char)('0' + char.GetNumericValue(character)),
        _ => Characters.Fold(character),
    };
}
