using SapiVoices.Frontend.Normalization.Recognizers;
using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization.Numbers;

/// <summary>Settles what is written differently around the world: by the text's own evidence, then the region, then the language.</summary>
internal static class Conventions
{
    /// <summary>
    /// Whether the one mark of 2,345 or 2.345, which lies from <paramref name="start"/> to <paramref name="end"/>, groups.
    /// </summary>
    public static bool GroupsThousands(Reading reading, char mark, int start, int end)
    {
        bool isLocal = reading.Patterns["group-marks"].Contains(mark == ' ' ? '_' : mark);
        bool countsBytes = reading.Precedes("after-whole-number", end);
        if (mark == ' ')
            return isLocal || countsBytes;

        // Neither kilobytes nor money are written with three decimals, and only a measure has decimals that end in two zeros.
        if (countsBytes || Money.IsBeside(reading, start, end))
            return mark == ',' || isLocal || reading.Region.DecimalMark == ',';
        if (mark == ',' && reading.Text.From(end - 2).StartsWith("00") && !HasMeasure(reading, end))
            return true;
        return reading.Region.DecimalMark is { } regional && !reading.IsAmongOwnWords ? mark != regional : isLocal;
    }

    /// <summary>Whether a comma that does not group thousands, in a number that ends at <paramref name="end"/>, starts decimals.</summary>
    public static bool CommaIsDecimal(Reading reading, int end) =>
        reading.Patterns["decimal-marks"].Contains(',')
        || HasMeasure(reading, end)
        || (reading.Region.DecimalMark == ',' && !reading.IsAmongOwnWords);

    /// <summary>The likeliest order of a date's three fields.</summary>
    public static string DateOrder(Reading reading, List<string> fields, char separator, int end)
    {
        string local = reading.Patterns["date-order"];
        if (separator == '.' || Numeral.ValueOf(fields[^1]) >= Date.FirstBuddhistYear)
            return "dmy";

        // Other regions that have a 12-hour clock pad the day or the month.
        bool isPadded = fields.Exists(field => field[0] == '0');
        if (separator == '/' && PrecedesTwelveHourTime(reading, end))
            return isPadded ? reading.Region.DateOrder ?? "mdy" : "mdy";

        // English has no one order.
        return reading.IsAmongOwnWords && !reading.Locale.IsEnglish ? local : reading.Region.DateOrder ?? local;
    }

    private static bool HasMeasure(Reading reading, int end) =>
        Units.Find(reading, end, unit => unit.Kind is UnitKind.Measure or UnitKind.Money) is not null;

    private static bool PrecedesTwelveHourTime(Reading reading, int end)
    {
        Passage text = reading.Text;
        int start = text.Skip(reading.EndOfCueAt("before-clock", end) ?? end, character => character is ' ' or ',');
        return text.DigitGroups(start, ":", out int timeEnd).Count > 1 && Time.HasHourWord(reading, timeEnd);
    }
}
