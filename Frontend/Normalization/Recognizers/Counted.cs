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
            reading.SayLink("range");
            return dashEnd;
        }

        if (!isBare)
            reading.NoteFinalDot(amount.End);
        return MixedToken.ReadAfterNumber(reading, amount.End);
    }

    /// <summary>Adds the unit that follows, if there is one that fits.</summary>
    public static Amount Attach(Reading reading, Amount amount, Func<Unit, bool> fits)
    {
        if (Units.Find(reading, amount.End, fits) is not var (unit, end))
            return amount;
        return amount.Within(reading.WithoutRepeatedWord(unit.Pattern), end) with { HasUnit = amount.HasUnit || unit.Kind == UnitKind.Measure };
    }

    public static bool PrecedesOrdinalNoun(Reading reading, int end) =>
        reading.Locale.Agreement.FormBefore(reading.Text, reading.Text.SkipSpace(end), null)?.StartsWith(Ordinal, StringComparison.Ordinal) == true;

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
        bool isOrdinal = hasOrdinalDot || amount.IsOrdinal;

        if (PatternInContext(reading, amount, end) is { } pattern)
            return amount.Within(pattern, end);

        bool isCompound = text[end] == '-' && CharacterClass.IsNativeLetter(text[end + 1]);
        string? form = reading.Locale.Agreement.FormBefore(text, isCompound ? end + 1 : text.SkipSpace(end), isOrdinal ? 1 : amount.Value);
        if (isCompound)
            form = reading.Patterns.Optional("form-in-compounds") ?? form;
        else if (isOrdinal && !PrecedesOrdinalNoun(reading, end))
            form = new[] { $"{Ordinal}-{form ?? NumberGrammar.Cardinal}", Ordinal }.FirstOrDefault(reading.Locale.Grammar.Has);
        else if (EndOfLastInSeries(reading, end) is var last && last > end && PrecedesOrdinalNoun(reading, last))
            form = reading.Locale.Agreement.FormBefore(text, text.SkipSpace(last), null);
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
        if (patterns.Optional("day-before-month") is { } before && Calendar.HasMonthAt(reading, EndOfLastInSeries(reading, end)))
            return Calendar.HasMonthAt(reading, end) ? before : patterns[Ordinal];
        return patterns.Optional("day-after-month") is { } after && FollowsMonth(reading) ? after : null;
    }

    /// <summary>In "from 3 to 7 May" and "1, 2 and 3 May", the word after the last number belongs to them all.</summary>
    private static int EndOfLastInSeries(Reading reading, int end)
    {
        Passage text = reading.Text;
        int last = end;
        while ((text[end] == ',' ? end + 1 : reading.EndOfCueAt("series-words", end)) is { } link && text[link] == ' ')
        {
            int next = text.IsDigit(link + 1) ? text.SkipDigits(link + 1) : text.Skip(link + 1, RomanNumeral.Letters.Contains);
            if (next == link + 1 || (text.IsDigit(link + 1) && next > link + 3))
                break;

            // A comma alone may also end a clause.
            last = text[end] == ',' ? last : next;
            end = next;
        }

        return last;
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
