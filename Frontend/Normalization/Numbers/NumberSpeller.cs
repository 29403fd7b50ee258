using System.Globalization;
using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization.Numbers;

/// <summary>Words for strings of ASCII digits, honouring the listener's choice of digits one by one.</summary>
internal readonly struct NumberSpeller(Locale locale, bool digitsOneByOne)
{
    /// <summary>More digits than this are hard to hold in mind without a pause.</summary>
    private const int LongestGroup = 4;

    public Wording Whole(long number) => Whole(number.ToString(CultureInfo.InvariantCulture));

    /// <summary>Says one number, or each digit if there is a leading zero or there are too many.</summary>
    public Wording Whole(string digits)
    {
        NumberGrammar grammar = locale.Grammar;
        return !digitsOneByOne && Numeral.ValueOf(digits) is { } value ? form => grammar.Spell(value, form) : Digits(digits);
    }

    /// <summary>Says a part of a code or an address, which is a number only while it is short.</summary>
    public Wording Code(string digits) => digits.Length > LongestGroup ? Digits(digits) : Whole(digits);

    /// <summary>Says each digit, the last in the form asked for. A long string gets a pause after every three.</summary>
    public Wording Digits(string digits)
    {
        NumberGrammar grammar = locale.Grammar;
        return form => string.Join(' ', digits.Select((digit, i) =>
        {
            bool startsGroup = digits.Length > 2 * LongestGroup && i > 0 && i % 3 == 0 && i < digits.Length - 1;
            return (startsGroup ? ", " : "") + grammar.Spell(digit - '0', i == digits.Length - 1 ? form : NumberGrammar.Cardinal);
        }));
    }

    /// <summary>Says each digit, with a pause after each written group.</summary>
    public Wording Groups(List<string> groups)
    {
        Patterns patterns = locale.Patterns;
        return groups.Select(Digits).Aggregate((first, second) => patterns.Fill("groups", first, second));
    }

    public Wording Of(Numeral numeral)
    {
        if (numeral.Decimals.Length == 0)
            return Whole(numeral.Whole);

        string? pattern = numeral.DecimalMark == '.' ? locale.Patterns.Optional("decimal-with-dot") : null;
        return Patterns.Fill(pattern ?? locale.Patterns["decimal"], singular: false, Whole(numeral.Whole), Decimals(numeral.Decimals));
    }

    /// <summary>Some languages say a few decimals as a number, after any zeros; the rest say each digit.</summary>
    private Wording Decimals(string digits)
    {
        string significant = digits.TrimStart('0');
        bool asNumber = significant.Length > 0 && significant.Length <= Numeral.ValueOf(locale.Patterns["decimals-as-number"]);
        Wording words = Whole(asNumber ? significant : digits[^1..]);
        for (int i = digits.Length - (asNumber ? significant.Length : 1) - 1; i >= 0; i--)
            words = locale.Patterns.Fill("decimal-digits", Whole(digits[i] - '0'), words);
        return words;
    }
}
