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

        int durationEnd = reading.EndOfCueAt("after-duration", end);
        if (separator == ':' && fields.Count == 2 && (durationEnd > 0 || reading.Follows("before-duration")))
            return Counted.Say(reading, new Amount(reading.Patterns.Fill("duration", parts), Math.Max(end, durationEnd)) { IsTime = true });
        if (values[0] > 24 || (separator == '.' && !isHinted && !IsCued(reading, end)))
            return 0;

        bool hasHourWord = Counted.Find(reading, end, unit => unit.Kind == UnitKind.Hour) is not null;
        string pattern = values switch
        {
            [_, _, > 0, _] => reading.Patterns["time-with-seconds"],
            [_, > 0, ..] => reading.Patterns["time"],
            _ => (hasHourWord ? reading.Patterns.Optional("hour-before-word") : null) ?? reading.Patterns["hour"],
        };
        bool isSingular = reading.Locale.Grammar.TakesSingular(values[1]);
        return Counted.Say(reading, new Amount(Patterns.Fill(reading.WithoutRepeatedWord(pattern), isSingular, parts), end) { IsTime = true });
    }

    /// <summary>The cue may follow the end of a range, as in 9.00-17.00 h.</summary>
    private static bool IsCued(Reading reading, int end)
    {
        Passage text = reading.Text;
        int dash = text.SkipSpace(end);
        if (text[dash] == '-' && text.DigitGroups(text.SkipSpace(dash + 1), ".", out int rangeEnd).Count == 2)
            end = rangeEnd;

        bool endsRange = text[-1] == '-' && text[-4] == '.' && text.IsDigit(-2);
        return endsRange || reading.Follows("before-time") || reading.EndOfCueAt("after-time", end) > 0
            || Counted.Find(reading, end, unit => unit.Kind is UnitKind.Time or UnitKind.Hour) is not null;
    }
}
