using System.Globalization;
using SapiVoices.Frontend.Normalization.Numbers;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>Dates in figures: 18/12/2026, 18.12.2569, 2026-12-18, and the shorter ones that a hint announces.</summary>
internal static class Date
{
    /// <summary>The Buddhist era is 543 years ahead, so later years than this are taken to be in it.</summary>
    public const int FirstBuddhistYear = 2400;

    private const string EnglishMonths = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC";

    public static int Read(Reading reading)
    {
        Passage text = reading.Text;
        bool isHinted = reading.Hint.Kind == HintKind.Date;
        if (!text.IsDigit(0) || reading.Hint.IsAmount || reading.Hint.Kind == HintKind.Telephone)
            return 0;

        char separator = text[text.SkipDigits(0)];
        List<string> fields = text.DigitGroups(0, separator is '.' or '/' or '-' ? separator.ToString() : "", out int end);
        if (fields is [var day] && separator is '-' or '/' && EnglishMonthAndYear(text, end + 1) is var (month, year))
        {
            end += $"-Jan-{year}".Length;
            return WordsFor(reading, [day, month, year], "dmy") is { } named ? Counted.Say(reading, new Amount(named, end)) : 0;
        }

        if (isHinted && fields is [{ Length: 8 } packed])
            fields = reading.Hint.DateOrder is "dmy" or "mdy" ? [packed[..2], packed[2..4], packed[4..]] : [packed[..4], packed[4..6], packed[6..]];
        if (!isHinted && !LooksLikeDate(reading, fields, separator) && !IsDayAndMonth(reading, fields, separator))
            return 0;

        string usual = Conventions.DateOrder(reading, fields, separator, end);
        string usualWithoutYear = usual.Replace("y", "", StringComparison.Ordinal);
        foreach (string? order in new[] { reading.Hint.DateOrder, usual, "dmy", "mdy", "ymd", usualWithoutYear, "dm", "md", "my", "ym" })
        {
            if (order?.Length == fields.Count && WordsFor(reading, fields, order) is { } words)
                return Counted.Say(reading, new Amount(words, EndOfYearWord(reading, end)));
        }

        return 0;
    }

    /// <summary>A short year makes a date only if it is plainly no version such as 1.2.10 and no score such as 5-3-11.</summary>
    private static bool LooksLikeDate(Reading reading, List<string> fields, char separator) =>
        fields.Count == 3
        && (fields[0].Length == 4 || fields[2].Length == 4 || separator == '/' || fields.TrueForAll(field => field.Length == 2))
        && !(separator == '.' && reading.Follows("before-version"));

    /// <summary>The rest of 14-Dec-2026, as banks and spreadsheets write it whatever the language.</summary>
    private static (string Month, string Year)? EnglishMonthAndYear(Passage text, int start)
    {
        if (text.SkipWord(start) != start + 3 || text[start + 3] != text[start - 1] || !text.IsDigit(start + 4))
            return null;
        int index = EnglishMonths.IndexOf(text.Between(start, start + 3), StringComparison.OrdinalIgnoreCase);
        return index < 0 ? null : ($"{(index / 4) + 1}", text.Between(start + 4, text.SkipDigits(start + 4)));
    }

    private static bool IsDayAndMonth(Reading reading, List<string> fields, char separator) =>
        fields is [{ Length: <= 2 }, { Length: <= 2 }] && separator == '/' && reading.Follows("before-date");

    private static Wording? WordsFor(Reading reading, List<string> fields, string order)
    {
        string? Field(char name) => order.Contains(name) ? fields[order.IndexOf(name)] : null;
        static int Value(string? field) => field?.Length <= 4 ? int.Parse(field, CultureInfo.InvariantCulture) : 0;

        string? day = Field('d'), month = Field('m'), year = Field('y');
        bool isValid = month?.Length <= 2 && Value(month) is >= 1 and <= 12
            && (day is null || (day.Length <= 2 && Value(day) is >= 1 and <= 31))
            && (year is null || year.Length == 2 || Value(year) is >= 1000 and < 3000);
        if (!isValid)
            return null;

        string pattern = (day, year) switch
        {
            (null, _) => "month-and-year",
            (_, null) => "day-and-month",
            _ => Value(year) >= FirstBuddhistYear && reading.Patterns.Optional("buddhist-date") is not null ? "buddhist-date" : "date",
        };
        string monthName = reading.Patterns.WordOf("months", Value(month) - 1);
        return reading.Patterns.Fill(pattern, reading.Numbers.Whole(Value(day)), _ => monthName, reading.Numbers.Whole(year ?? "0"));
    }

    /// <summary>Passes over a following "year" that the date's pattern has said already.</summary>
    private static int EndOfYearWord(Reading reading, int end) => reading.EndOfCueAt("after-date", end) ?? end;
}
