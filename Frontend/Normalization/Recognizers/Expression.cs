using SapiVoices.Frontend.Normalization.Numbers;
using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>A number, or two that a sign joins: a fraction, a range, a score, a ratio, a size or a power.</summary>
internal static class Expression
{
    private const int GreatestMixedDenominator = 16;

    public static Amount? Parse(Reading reading, int start)
    {
        if (Numeral.Parse(reading, start) is not { } first)
            return null;

        if (reading.Hint.IsAmount || IsPaddedCount(reading, first))
            first = first.Unpadded();
        return Fraction(reading, first, isMixed: false)
            ?? MixedNumber(reading, first)
            ?? Range(reading, first)
            ?? Power(reading, first)
            ?? Size(reading, first)
            ?? Height(reading, first)
            ?? Ratio(reading, first)
            ?? Amount.Of(reading, first);
    }

    /// <summary>Whether 25:23 or 1-3 follows words such as "won by" that leave no doubt of its being a score.</summary>
    public static bool IsIntroducedAsScore(Reading reading, int end) =>
        reading.Follows("before-score") && reading.IsNear("near-score", end);

    /// <summary>Offices pad counts, days and districts to two digits. Among other digits or alone, the zero may matter.</summary>
    private static bool IsPaddedCount(Reading reading, Numeral numeral)
    {
        Passage text = reading.Text;
        if (numeral.Whole is not ['0', not '0'] || CharacterClass.IsLatin(text[-1]) || text[-1] is '-' or '/' or ':' or '#' or '\'')
            return false;

        int end = numeral.End;
        if (text[end] is '-' or '/' or ':' && text.SkipDigits(end + 1) is var last && last > end + 1)
        {
            bool isRange = text[end] == '-' && last == end + 3 && string.CompareOrdinal(numeral.Whole, text.Between(end + 1, last)) < 0;
            if (!isRange)
                return false;
            end = last;
        }

        int next = text.SkipSpace(end);
        bool isBesideWord = CharacterClass.IsWordPart(text[text.SkipSpaceBack(0) - 1]) || char.IsLetter(text[next]);
        return Units.AreCounted(reading, end) || (isBesideWord && !text.IsDigit(next) && !reading.IsIntroducedBy("near-code"));
    }

    /// <summary>The number after one of <paramref name="signs"/>, which has a space on both sides or on neither.</summary>
    private static Numeral? Operand(Reading reading, Numeral first, string signs)
    {
        Passage text = reading.Text;
        int sign = text.SkipSpace(first.End);
        int start = text.SkipSpace(sign + 1);
        bool isBalanced = sign - first.End == start - sign - 1;
        return signs.Contains(text[sign]) && isBalanced && text.IsDigit(start) ? Numeral.Parse(reading, start) : null;
    }

    private static Amount Join(Reading reading, string pattern, Numeral first, Numeral second) =>
        new(reading.Patterns.Fill(pattern, reading.Numbers.Of(first), reading.Numbers.Of(second)), second.End);

    /// <summary>Only the commonest fractions get their names, since 3/10 is as often a page and 24/7 no fraction at all.</summary>
    private static Amount? Fraction(Reading reading, Numeral numerator, bool isMixed)
    {
        if (Operand(reading, numerator, "/") is not { } denominator)
            return null;

        if (numerator.CouldBeYear && (denominator.Value == numerator.Value + 1 || denominator.Value == (numerator.Value + 1) % 100))
            return Join(reading, "range", numerator, denominator) with { CouldBeYear = true };

        if (reading.Follows("before-position") && numerator.Value <= denominator.Value && reading.Hint.Kind != HintKind.Fraction)
            return Join(reading, reading.Patterns.Optional("position") is null ? "fraction" : "position", numerator, denominator);

        bool isCommon = numerator.Value > 0 && numerator.Value < denominator.Value && (isMixed || denominator.Value is <= 5 or 8)
            && !IsLabel(reading, denominator.End);
        bool isHinted = reading.Hint.Kind == HintKind.Fraction && denominator.Value > 1;
        if (!(isCommon || isHinted) || reading.Patterns.Optional("named-fraction") is not { } pattern)
            return Join(reading, "fraction", numerator, denominator);

        Amount top = Amount.Of(reading, numerator);
        if (!top.IsSingular)
            pattern = reading.Patterns.Optional("named-fractions") ?? pattern;
        return new(Patterns.Fill(pattern, top.IsSingular, top.Words, reading.Numbers.Of(denominator)), denominator.End);
    }

    /// <summary>The number of a house, a room or a class.</summary>
    private static bool IsLabel(Reading reading, int end) =>
        reading.Follows("before-label") || (reading.IsNear("near-address", end) && !Units.AreCounted(reading, end));

    private static Amount? MixedNumber(Reading reading, Numeral whole)
    {
        if (whole.Value is null || whole.CouldBeYear || reading.Text[whole.End] != ' ')
            return null;

        List<string> parts = reading.Text.DigitGroups(whole.End + 1, "/", out _);
        if (parts is not [var top, var bottom] || !(Numeral.ValueOf(top) < Numeral.ValueOf(bottom) && Numeral.ValueOf(bottom) <= GreatestMixedDenominator))
            return null;

        Amount fraction = Fraction(reading, new Numeral(top, whole.End + 1 + top.Length), isMixed: true)!;
        return new(reading.Patterns.Fill("mixed-number", reading.Numbers.Of(whole), fraction.Words), fraction.End);
    }

    private static Amount? Range(Reading reading, Numeral first)
    {
        Passage text = reading.Text;
        if (Operand(reading, first, "-~") is not { } second || (text[second.End] == ':' && text.IsDigit(second.End + 1)))
            return null;
        if (text[text.SkipSpace(first.End)] == '-' && Formula.IsArithmetic(text, second.End))
            return Join(reading, "subtraction", first, second);
        if (CharacterClass.IsLatin(text[-1]))
            return Join(reading, "groups", first, second);

        // A range from nought has a unit or a word such as "from".
        bool isToNil = first.Whole == "0" && second.Value < 8 && reading.IsAmongOwnWords && !reading.Follows("before-amount")
            && !Units.MayBeCounted(reading, second.End);
        if (isToNil || (first.Whole.Length <= 3 && second.Whole.Length <= 3 && IsScore(reading, second.End)))
            return Join(reading, "ratio", first, second);
        if (second.Whole is ['0', not '0'] && text[0] == '0' && first.Whole.Length == 1)
            second = second.Unpadded();

        bool endsWithShortYear = first is { Whole.Length: 4, IsGrouped: false } && second.Whole.Length == 2
            && string.CompareOrdinal(first.Whole[2..], second.Whole) < 0;
        if (endsWithShortYear || Compare(first, second) < 0)
        {
            bool areYears = first.CouldBeYear && (endsWithShortYear || second.CouldBeYear);
            return Join(reading, "range", first, second) with { Value = second.Value, CouldBeYear = areYears };
        }

        return Join(reading, first.Whole.Length <= 2 && second.Whole is not ['0', _, ..] ? "ratio" : "groups", first, second);
    }

    private static bool IsScore(Reading reading, int end) =>
        reading.Precedes("after-score", end) || (reading.IsNear("near-score", end) && !Units.MayBeCounted(reading, end));

    private static int Compare(Numeral first, Numeral second) => first.Whole == second.Whole
        ? string.CompareOrdinal(first.Decimals, second.Decimals)
        : (Numeral.ValueOf(first.Whole) < Numeral.ValueOf(second.Whole) ? -1 : 1);

    /// <summary>Reads 10^6 and 1.5E+10, but not the 3e8 of a hexadecimal code.</summary>
    private static Amount? Power(Reading reading, Numeral first)
    {
        Passage text = reading.Text;
        bool hasSign = text[first.End + 1] is '+' or '-';
        bool isScientific = text[first.End] is 'e' or 'E' && (first.Decimals.Length > 0 || (hasSign && first.Whole.Length == 1));
        int start = first.End + (hasSign ? 2 : 1);
        int end = text.SkipDigits(start);
        if (end == start || !(isScientific || text[first.End] == '^'))
            return null;

        Wording exponent = reading.Numbers.Whole(text.Between(start, end - 1).TrimStart('0') + text[end - 1]);
        if (text[first.End + 1] == '-')
            exponent = reading.Patterns.Fill("negative", exponent);
        Wording mantissa = reading.Numbers.Of(first);
        Wording power = reading.Patterns.Fill("power", isScientific ? reading.Numbers.Whole(10) : mantissa, exponent);
        return new(isScientific ? reading.Patterns.Fill("product", mantissa, power) : power, end);
    }

    private static Amount? Size(Reading reading, Numeral first) =>
        first.Whole != "0" && Operand(reading, first, "x×\u0445") is { } second ? Join(reading, "size", first, second) : null;

    private static Amount? Height(Reading reading, Numeral feet)
    {
        Passage text = reading.Text;
        if (feet.Whole.Length > 1 || text[feet.End] is not ('\'' or '′') || reading.Patterns.Optional("feet-and-inches") is null)
            return null;
        return Numeral.Parse(reading, text.SkipSpace(feet.End + 1)) is { Value: < 12 } inches && text[inches.End] is '"' or '”' or '″'
            ? Join(reading, "feet-and-inches", feet, inches) with { End = inches.End + 1 }
            : null;
    }

    /// <summary>Two digits after the colon are more often seconds or a verse than a ratio.</summary>
    private static Amount? Ratio(Reading reading, Numeral first)
    {
        if (Operand(reading, first, ":") is not { } second)
            return null;
        bool isRatio = second.Whole.Length != 2 || first.Whole.Length == 1 || IsScore(reading, second.End);
        return Join(reading, isRatio ? "ratio" : "groups", first, second);
    }
}
