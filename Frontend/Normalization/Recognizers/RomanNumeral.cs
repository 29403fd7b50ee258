using System.Globalization;
using SapiVoices.Frontend.Normalization.Numbers;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>Roman numerals. Those that are also words or acronyms, such as I, MIX and CD, need a cue or a hint.</summary>
internal static class RomanNumeral
{
    public const string Letters = "IVXLCDM\u0425\u0406";

    private const int LongestNumeral = 15;

    private static readonly (string Letters, int Value)[] Symbols =
    [
        ("M", 1000), ("CM", 900), ("D", 500), ("CD", 400), ("C", 100), ("XC", 90), ("L", 50), ("XL", 40),
        ("X", 10), ("IX", 9), ("V", 5), ("IV", 4), ("I", 1),
    ];

    public static int Read(Reading reading)
    {
        Passage text = reading.Text;
        int end = text.Skip(0, Letters.Contains);
        bool touchesWord = text.IsInsideWord(0) || text.IsInsideWord(end) || text.IsDigit(-1) || text.IsDigit(end)
            || (end == 1 && text[1] is '\'' or '-' or '/' or '.' && char.IsLetter(text[2]));
        if (end is 0 or > LongestNumeral || touchesWord)
            return 0;

        // On a Cyrillic keyboard, centuries are typed with look-alikes.
        string letters = text.Between(0, end).Replace('\u0425', 'X').Replace('\u0406', 'I');
        if (Parse(letters) is not { } value || (letters != text.Between(0, end) && !Counted.PrecedesOrdinalNoun(reading, end)))
            return 0;

        var amount = Amount.Of(reading, new Numeral(value.ToString(CultureInfo.InvariantCulture), end));
        bool isSmall = value < 90 && letters != "L";
        if (isSmall && IsCue(reading, "monarchs", letters))
            return Counted.Say(reading, amount.Within(reading.Patterns["monarch"], end));

        amount = amount with { IsOrdinal = isSmall && reading.Precedes("after-roman", end) };
        bool isCued = amount.IsOrdinal
            || (isSmall && (IsCue(reading, "before-roman", letters) || Counted.PrecedesOrdinalNoun(reading, end)));
        bool isPlain = letters.Length >= 5 || (letters.Length > 1 && value < 40 && letters is not ("XX" or "XXX"));
        return isCued || isPlain || reading.Hint.IsAmount || reading.Hint.Kind == HintKind.Year ? Counted.Say(reading, amount) : 0;
    }

    public static string Write(int value)
    {
        string letters = "";
        foreach (var symbol in Symbols)
        {
            for (; value >= symbol.Value; value -= symbol.Value)
                letters += symbol.Letters;
        }

        return letters;
    }

    /// <summary>"Part I" is a number, but "the part I like" and "Henry, I think" are not.</summary>
    private static bool IsCue(Reading reading, string list, string letters)
    {
        Passage text = reading.Text;
        return reading.StartOfCueBefore(reading.Locale.Cues(list), 0) is { } start
            && text[-2] is not (',' or ':') && !(letters == "I" && char.IsAsciiLetterLower(text[start]));
    }

    private static int? Parse(string letters)
    {
        ReadOnlySpan<char> rest = letters;
        int value = 0;
        foreach (var symbol in Symbols)
        {
            for (; rest.StartsWith(symbol.Letters); rest = rest[symbol.Letters.Length..])
                value += symbol.Value;
        }

        return value < 4000 && Write(value) == letters ? value : null;
    }
}
