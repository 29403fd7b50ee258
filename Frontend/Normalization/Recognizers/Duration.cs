using System.Globalization;
using SapiVoices.Frontend.Normalization.Numbers;
using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>Lengths of time: 2h 34m, 5m ago, and 3:45 where the text shows that it is no time of day.</summary>
internal static class Duration
{
    private const int LongestFirstField = 3;

    public static int Read(Reading reading)
    {
        Passage text = reading.Text;
        if (!text.IsDigit(0) || reading.Hint.IsAmount || CharacterClass.IsLatin(text[-1]))
            return 0;
        return text[text.SkipDigits(0)] == ':' ? ReadFields(reading) : ReadShortUnits(reading);
    }

    private static int ReadFields(Reading reading)
    {
        if (FieldsAt(reading.Text, 0, out int end) is not { } fields || Time.HasHourWord(reading, end))
            return 0;

        int? minutesWordEnd = reading.EndOfCueAt("after-duration", end);
        bool isCued = reading.IsIntroducedBy("before-duration") || reading.Precedes("after-elapsed", end)
            || (minutesWordEnd is not null && !reading.Follows("before-clock"));
        if (!isCued && (reading.Hint.Kind == HintKind.Time || !(IsStopwatch(reading, fields, end) || IsProgress(reading, fields, end))))
            return 0;

        int? hoursWordEnd = reading.EndOfCueAt("hour-words", end);
        string keys = fields.Length == 3 ? "hms" : hoursWordEnd is null ? "ms" : "hm";
        var parts = fields.Zip(keys, (count, key) => (Count: count, Key: key))
            .Where(part => part.Count > 0)
            .DefaultIfEmpty((Count: 0, Key: keys[^1]))
            .Select(part => Part(reading, new Numeral($"{part.Count}", end), UnitOf(reading, part.Key)));
        return Say(reading, [.. parts], minutesWordEnd ?? hoursWordEnd ?? end);
    }

    private static int[]? FieldsAt(Passage text, int start, out int end)
    {
        List<string> fields = text.DigitGroups(start, ":", out end);
        bool isValid = fields is [{ Length: <= LongestFirstField }, _] or [{ Length: <= LongestFirstField }, _, _]
            && fields.Skip(1).All(field => field is [< '6', _]);
        return isValid ? [.. fields.Select(field => int.Parse(field, CultureInfo.InvariantCulture))] : null;
    }

    /// <summary>00:03:45, or 0:30 after a word, is a time of day only after a date or a word such as "at", or with a time zone.</summary>
    private static bool IsStopwatch(Reading reading, int[] fields, int end)
    {
        Passage text = reading.Text;
        bool startsAtNought = fields is [0, _, _] || (text.From(0) is ['0', ':', ..] && CharacterClass.IsWordPart(text[-2]));
        return fields is [> 24, _, _]
            || (startsAtNought && !text.IsDigit(-2) && !reading.Follows("before-clock") && !Time.IsCued(reading, end));
    }

    /// <summary>Either half of a player's 0:45 / 3:20.</summary>
    private static bool IsProgress(Reading reading, int[] fields, int end)
    {
        Passage text = reading.Text;
        if (reading.EndOfCueAt("position-words", end) is { } linkEnd && FieldsAt(text, text.SkipSpace(linkEnd), out _) is { } total)
            return IsProgress(fields, total);
        if (reading.StartOfCueBefore(reading.Locale.Cues("position-words"), 0) is not { } link)
            return false;

        int start = text.SkipBack(text.SkipSpaceBack(link), character => char.IsAsciiDigit(character) || character == ':');
        return FieldsAt(text, start, out _) is { } played && IsProgress(played, fields);
    }

    /// <summary>Round times by day, as in 9:00 / 10:30, are a timetable.</summary>
    private static bool IsProgress(int[] played, int[] total) =>
        !(played is [>= 6 and <= 24, _] && total is [<= 24, _] && played[1] % 5 == 0 && total[1] % 5 == 0);

    private static int ReadShortUnits(Reading reading)
    {
        Passage text = reading.Text;
        var parts = new List<Wording>();
        var seen = new HashSet<Unit>();
        int end = 0;
        for (int start = 0; Numeral.Parse(reading, start) is { } numeral; start = text.SkipSpace(end))
        {
            if (ShortUnitAt(reading, text.SkipSpace(numeral.End)) is not var (unit, unitEnd) || !seen.Add(unit))
                break;
            parts.Add(Part(reading, numeral.Unpadded(), unit));
            end = unitEnd;
        }

        bool isCued = parts.Count == 1 && !text.IsDigit(end)
            && (reading.Precedes("after-elapsed", end) || reading.Follows("before-elapsed") || reading.IsIntroducedBy("before-duration"));
        return isCued || (parts.Count > 1 && !text.IsDigit(end)) ? Say(reading, parts, end) : 0;
    }

    private static (Unit Unit, int End)? ShortUnitAt(Reading reading, int start)
    {
        foreach (var (length, unit) in reading.Locale.Units.Matches(reading.Text.From(start)))
        {
            if (unit.Kind == UnitKind.Elapsed && !reading.Text.IsInsideWord(start + length) && reading.Text[start + length] != '/')
                return (unit, start + length);
        }

        return null;
    }

    private static Unit UnitOf(Reading reading, char key) =>
        reading.Locale.Units.Matches([key]).Select(match => match.Value).FirstOrDefault(unit => unit.Kind == UnitKind.Elapsed)
        ?? throw new VoiceDataException($"The {reading.Locale.Language.Code} units.tsv lacks \"{key}\" under %Elapsed. Install it again.");

    private static Wording Part(Reading reading, Numeral numeral, Unit unit) => Amount.Of(reading, numeral).Within(unit.Pattern, 0).Words;

    private static int Say(Reading reading, List<Wording> parts, int end)
    {
        Wording words = parts.Aggregate((all, part) => reading.Patterns.Fill("duration", all, part));
        return Counted.Say(reading, new Amount(words, end) { IsTime = true });
    }
}
