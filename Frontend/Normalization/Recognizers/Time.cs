using System.Globalization;
using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>Times of day: 8:17, 18:30:01, and 9.30 where a word beside it shows that it is one.</summary>
internal static class Time
{
    public static int Read(Reading reading)
    {
        Passage text = reading.Text;
        bool isHinted = reading.Hint.Kind == HintKind.Time;
        char separator = text[text.SkipDigits(0)];
        if (!text.IsDigit(0) || reading.Hint.IsAmount || !(isHinted || separator is ':' or '.'))
            return 0;

        List<string> fields = text.DigitGroups(0, separator == '.' ? "." : ":", out int end);
        if (isHinted && fields is [var packed])
            fields = packed.Length > 2 ? [packed[..^2], packed[^2..]] : [packed, "00"];
        if (fields is not ([{ Length: <= 2 }, { Length: 2 }] or [{ Length: <= 2 }, { Length: 2 }, { Length: 2 }]))
            return 0;

        int[] values = [.. fields.Select(field => int.Parse(field, CultureInfo.InvariantCulture)), 0];
        Wording[] parts = [.. values.Select(value => reading.Numbers.Whole(value))];
        if (values[1] > 59 || values[2] > 59)
            return 0;

        if (values[0] > 24 || (!isHinted && (separator == '.' ? !IsCued(reading, end) : Expression.IsIntroducedAsScore(reading, end))))
            return 0;

        bool hasHourWord = HasHourWord(reading, end);
        string pattern = values switch
        {
            [_, _, > 0, _] => reading.Patterns["time-with-seconds"],
            [_, > 0, ..] => reading.Patterns["time"],
            _ => (hasHourWord ? reading.Patterns.Optional("hour-before-word") : null) ?? reading.Patterns["hour"],
        };
        bool isSingular = reading.Locale.Grammar.TakesSingular(values[1]);
        return Counted.Say(reading, new Amount(Patterns.Fill(reading.WithoutRepeatedWord(pattern), isSingular, parts), end) { IsTime = true });
    }

    /// <summary>Whether a word such as p.m. follows.</summary>
    public static bool HasHourWord(Reading reading, int end) => Units.Find(reading, end, unit => unit.Kind == UnitKind.Hour) is not null;

    /// <summary>The cue may follow the end of a range, as in 9.00-17.00 h.</summary>
    public static bool IsCued(Reading reading, int end)
    {
        Passage text = reading.Text;
        int dash = text.SkipSpace(end);
        if (text[dash] == '-' && text.DigitGroups(text.SkipSpace(dash + 1), ".:", out int rangeEnd) is [var hour, var minutes])
        {
            if (AreOpeningHours(reading, end, hour, minutes) && !Units.AreCounted(reading, rangeEnd))
                return true;
            end = rangeEnd;
        }

        return EndsRange(text) || reading.Follows("before-time") || reading.Precedes("after-time", end)
            || Units.Find(reading, end, unit => unit.Kind is UnitKind.Time or UnitKind.Hour) is not null;
    }

    /// <summary>Prices and marks are seldom padded, or on the half hour at both ends of a range that reaches past noon.</summary>
    private static bool AreOpeningHours(Reading reading, int end, string lastHour, string lastMinutes)
    {
        Passage text = reading.Text;
        if (!int.TryParse(lastHour, CultureInfo.InvariantCulture, out int hour) || hour > 24 || lastMinutes is not [< '6', _])
            return false;

        bool areRound = text.Between(end - 2, end) is "00" or "30" && lastMinutes is "00" or "30";
        return (text[0] == '0' && text.IsDigit(1)) || reading.IsNear("near-hours", end)
            || (areRound && hour >= 12 && !reading.Follows("before-amount"));
    }

    /// <summary>Had the first half been no time, the whole range would have been read as one token.</summary>
    private static bool EndsRange(Passage text)
    {
        int dash = text.SkipSpaceBack(0) - 1;
        int firstEnd = text.SkipSpaceBack(dash);
        return text[dash] == '-' && text.IsDigit(firstEnd - 1) && text[firstEnd - 3] is '.' or ':';
    }
}
