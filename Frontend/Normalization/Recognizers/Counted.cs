using SapiVoices.Frontend.Normalization.Numbers;
using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>Fits an amount to what follows it: a unit, a suffix, a case ending, or a word that it must agree with.</summary>
internal static class Counted
{
    private const string Ordinal = "ordinal";

    /// <summary>Says an amount with what belongs to it, and returns where that ends.</summary>
    public static int Say(Reading reading, Amount amount)
    {
        Passage text = reading.Text;
        int bareEnd = amount.End;

        // The digits of a code such as H2S count nothing.
        if (!amount.HasUnit && !CharacterClass.IsLatin(text[-1]))
            amount = Attach(reading, amount, unit => Fits(unit, amount, isJoined: text[bareEnd] != ' '));
        if (amount.HasUnit)
            amount = Attach(reading, amount, unit => unit.Kind == UnitKind.Rate);
        amount = Attach(reading, amount, unit => unit.Kind == UnitKind.Ending);
        bool isBare = amount.End == bareEnd && !amount.HasUnit;
        if (isBare)
            amount = InContext(reading, amount);

        reading.Say(amount.Words);
        if (EndOfRangeDash(reading, amount) is > 0 and int dashEnd)
        {
            reading.Say(reading.Patterns.Fill("range", _ => "", _ => ""));
            return dashEnd;
        }

        if (!isBare)
            reading.NoteFinalDot(amount.End);
        return MixedToken.ReadAfterNumber(reading, amount.End);
    }

    /// <summary>Adds the unit that follows, if there is one that fits.</summary>
    public static Amount Attach(Reading reading, Amount amount, Func<Unit, bool> fits)
    {
        if (Find(reading, amount.End, fits) is not var (unit, end))
            return amount;
        return amount.Within(reading.WithoutRepeatedWord(unit.Pattern), end) with { HasUnit = amount.HasUnit || unit.Kind == UnitKind.Measure };
    }

    /// <summary>The longest fitting unit at <paramref name="index"/> or after a space there.</summary>
    public static (Unit Unit, int End)? Find(Reading reading, int index, Func<Unit, bool> fits)
    {
        Passage text = reading.Text;
        int start = text.SkipSpace(index);
        foreach (var (length, unit) in reading.Locale.Units.Matches(text.From(start)))
        {
            int end = start + length;
            bool isSpelledOut = !reading.Locale.Language.SpacesSeparateWords && unit.IsSpelledOutBy(text.Between(start, end));
            bool belongsToNextNumber = CharacterClass.IsNativeLetter(text[start])
                ? unit.IsSaidFirst && unit.Kind == UnitKind.Money
                : text.IsDigit(end) && text[end - 1] is not ('%' or '°');
            if (belongsToNextNumber)
                return null;
            if (fits(unit) && (isSpelledOut || !text.IsInsideWord(end)) && Abbreviation.LengthAt(reading, start) <= length)
                return (unit, end);
        }

        return null;
    }

    /// <summary>Whether the words around a number that ends at <paramref name="end"/> make it a day of the month or an ordinal.</summary>
    public static bool IsDayOrOrdinal(Reading reading, int end) =>
        PrecedesMonth(reading, end) || FollowsMonth(reading) || reading.Follows("before-ordinal") || PrecedesOrdinalNoun(reading, end);

    public static bool PrecedesOrdinalNoun(Reading reading, int end) =>
        reading.Locale.Agreement.FormBefore(reading.Text, reading.Text.SkipSpace(end), null)?.StartsWith(Ordinal, StringComparison.Ordinal) == true;

    private static bool PrecedesMonth(Reading reading, int end) => reading.EndOfCueAt("months", end) > 0 || reading.EndOfCueAt("short-months", end) > 0;

    private static bool FollowsMonth(Reading reading) => reading.Follows("months") || reading.Follows("short-months");

    private static bool Fits(Unit unit, Amount amount, bool isJoined) => unit.Kind switch
    {
        UnitKind.Measure => !amount.IsTime,
        UnitKind.Year => amount.CouldBeYear,
        UnitKind.Time => amount.IsTime,
        UnitKind.Hour => amount.IsTime || amount.Value <= 24,
        UnitKind.Suffix => isJoined && amount.Value is not null,
        UnitKind.Decade => isJoined && amount.Value % 10 == 0,
        _ => false,
    };

    /// <summary>Chooses the form of a number that has no unit from the words on either side, which are left for the pipeline.</summary>
    private static Amount InContext(Reading reading, Amount amount)
    {
        Passage text = reading.Text;
        int end = amount.End;
        bool hasOrdinalDot = amount.Value < 1000 && text[end] == '.' && char.IsLower(text[text.SkipSpace(end + 1)])
            && !CharacterClass.IsLatin(text[text.SkipSpace(end + 1)]) && reading.Patterns.Optional("dot-after-number") == Ordinal;
        end += hasOrdinalDot ? 1 : 0;

        if (PatternInContext(reading, amount, end) is { } pattern)
            return amount.Within(pattern, end);

        int next = text[end] == '-' ? end + 1 : text.SkipSpace(end);
        string? form = reading.Locale.Agreement.FormBefore(text, next, hasOrdinalDot ? 1 : amount.Value);
        if (hasOrdinalDot && !PrecedesOrdinalNoun(reading, end))
            form = reading.Locale.Grammar.Has($"{Ordinal}-{form}") ? $"{Ordinal}-{form}" : Ordinal;
        return new(_ => amount.Words(form ?? NumberGrammar.Cardinal), end) { IsTime = amount.IsTime };
    }

    private static string? PatternInContext(Reading reading, Amount amount, int end)
    {
        Patterns patterns = reading.Patterns;
        if (reading.Hint.Kind == HintKind.Ordinal && amount.Value is not null && !PrecedesOrdinalNoun(reading, end))
            return reading.WithoutRepeatedWord(patterns[Ordinal]);
        if (reading.Hint.IsAmount)
            return null;

        if (amount.CouldBeYear && patterns.Optional("year") is { } year)
        {
            // A round number after "from" or "of" is more often a count.
            bool isHinted = reading.Hint.Kind is HintKind.Year or HintKind.Date;
            bool isCued = amount.Numeral is null || reading.Follows("before-year") || (reading.Text[-2] == ',' && reading.Text.IsDigit(-3));
            return isHinted || FollowsMonth(reading) || (isCued && amount.Value % 100 != 0) ? year : null;
        }

        if (amount.Value is not (>= 1 and <= 31))
            return null;
        if (patterns.Optional("day-before-month") is { } before && PrecedesMonth(reading, end))
            return before;
        return patterns.Optional("day-after-month") is { } after && FollowsMonth(reading) ? after : null;
    }

    /// <summary>Finds the dash of 9:00-17:00 or 5%-10%, whose second half is read as a token of its own.</summary>
    private static int EndOfRangeDash(Reading reading, Amount amount)
    {
        Passage text = reading.Text;
        int dash = text.SkipSpace(amount.End);
        int next = text.SkipSpace(dash + 1);
        if (!(amount.IsTime || amount.HasUnit) || text[dash] != '-' || dash - amount.End != next - dash - 1)
            return 0;

        Money.CurrencyBefore(reading, ref next);
        return text.IsDigit(next) && (amount.IsTime || dash == amount.End) ? dash + 1 : 0;
    }
}
