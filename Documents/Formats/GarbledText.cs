using System.Globalization;

namespace SapiVoices.Documents.Formats;

/// <summary>
/// A PDF stores glyphs in the order they are drawn. In complex scripts the way back to characters is often
/// missing or wrong, which leaves characters that no text holds and marks where no writer puts them.
/// </summary>
internal static class GarbledText
{
    private const double GreatestFaultShare = 0.01;

    public static bool IsLikely(string text)
    {
        int faults = 0;
        int letters = 0;
        int accented = 0;
        char previous = ' ';
        foreach (char character in text)
        {
            if (IsUnmapped(character, previous) || IsMisplaced(character, previous))
                faults++;
            if (char.IsLetter(character))
                letters++;
            if (char.IsLetter(character) && character is >= '\u00C0' and <= '\u00FF')
                accented++;
            previous = character;
        }

        // Old Thai and Cyrillic fonts put their letters where Latin's accented ones are.
        return faults > GreatestFaultShare * text.Length || accented > letters / 2;
    }

    /// <summary>A private character at the start of a line is only a bullet from a symbol font.</summary>
    private static bool IsUnmapped(char character, char previous) =>
        character == '\uFFFD'
        || (char.IsControl(character) && !char.IsWhiteSpace(character))
        || (char.GetUnicodeCategory(character) == UnicodeCategory.PrivateUse && previous != '\n');

    private static bool IsMisplaced(char character, char previous) =>
        (IsMark(character) && !char.IsLetter(previous) && !IsMark(previous) && previous is not ('\u200C' or '\u200D'))
        || (previous == '\u17D2' && !char.IsLetter(character))
        || (IsVowelSign(previous) && IsVowelSign(character));

    public static bool IsMark(char character) => char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    /// <summary>Khmer's and Sinhala's, of which a syllable has one.</summary>
    private static bool IsVowelSign(char character) => character is (>= '\u17B6' and <= '\u17C5') or (>= '\u0DCF' and <= '\u0DDE');
}
