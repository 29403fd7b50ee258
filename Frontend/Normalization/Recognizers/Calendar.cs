using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>
/// Tells whether letters are the short name of a month or a weekday, which only their neighbours show: Sun, Mar, จ., ก.พ.
/// </summary>
internal static class Calendar
{
    public static bool IsMonth(Reading reading, int start, int end)
    {
        Passage text = reading.Text;
        if (text.IsInsideWord(end) && !reading.Precedes("after-month", end))
            return false;
        if (text.IsDigit(text.SkipSpaceBack(start) - 1) || (text[start - 1] is '-' or '/' && text.IsDigit(start - 2)))
            return true;
        if (reading.StartOfCueBefore(reading.Locale.Cues("before-month"), start) is not null)
            return true;
        if (text[end - 1] == '.' && text.Clause.Trim().Length == end - start)
            return true;
        return (!text.IsInsideWord(start) || text[end - 1] == '.')
            && (text.IsDigit(text.SkipSpace(end)) || HasNeighbour(reading, ExpansionKind.Month, start, end));
    }

    public static bool IsWeekday(Reading reading, int start, int end)
    {
        Passage text = reading.Text;
        if (CharacterClass.IsWordPart(text[end]) || (text.IsInsideWord(start) && text[end - 1] != '.' && text[end] != '-'))
            return false;

        int next = text.SkipSpace(text[end] == ',' ? end + 1 : end);
        bool isCued = reading.StartOfCueBefore(reading.Locale.Cues("before-weekday"), start) is not null;
        return isCued || HasNeighbour(reading, ExpansionKind.Weekday, start, end)
            || (!text.IsInsideWord(start) && StartsDateOrTime(reading, next));
    }

    /// <summary>The second half of Mon-Fri or Jan-Mar.</summary>
    public static (Expansion Name, int End)? LastOfRange(Reading reading, int end)
    {
        Passage text = reading.Text;
        int dash = text.SkipSpace(end);
        int next = text.SkipSpace(dash + 1);
        return text[dash] == '-' ? NameAt(reading, ExpansionKind.Weekday, next) ?? NameAt(reading, ExpansionKind.Month, next) : null;
    }

    /// <summary>Whether the dash at the start is that of Monday-Friday, May-June or 28 May - 3 June.</summary>
    public static bool DashLinksNames(Reading reading)
    {
        Passage text = reading.Text;
        int next = text.SkipSpace(1);
        if (reading.Follows("weekdays"))
            return reading.Precedes("weekdays", 1);

        int dayEnd = text.SkipDigits(next);
        return dayEnd - next <= 2 && (reading.Follows("months") || reading.Follows("short-months")) && HasMonthAt(reading, dayEnd);
    }

    /// <summary>Whether a month's name, long or short, stands at <paramref name="index"/> or after a space there.</summary>
    public static bool HasMonthAt(Reading reading, int index) =>
        reading.Precedes("months", index) || reading.Precedes("short-months", index);

    private static bool StartsDateOrTime(Reading reading, int start)
    {
        Passage text = reading.Text;
        if (!text.IsDigit(start))
            return HasMonthAt(reading, start) || reading.EndOfCueAt("before-day", start) is { } cue && text.IsDigit(text.SkipSpace(cue));

        int end = text.SkipDigits(start);
        bool isInFigures = text[end] is ':' or '/' or '.' or '-' && text.IsDigit(end + 1) && (text[end] == '/' || text.IsDigit(end + 2));
        end = Units.Find(reading, end, unit => unit.Kind == UnitKind.Suffix)?.End ?? end;

        // A Thai letter and a bare number are as often an answer in a quiz.
        bool isBareDay = CharacterClass.IsLatin(text[0]) && end - start <= "31st".Length && !text.IsDigit(start + 2)
            && !char.IsLower(text[text.SkipSpace(end)]);
        return isInFigures || isBareDay || HasMonthAt(reading, end) || Time.HasHourWord(reading, end);
    }

    /// <summary>Whether another name of the kind stands on either side, in a range or a list.</summary>
    private static bool HasNeighbour(Reading reading, ExpansionKind kind, int start, int end)
    {
        Passage text = reading.Text;
        static bool IsSeparator(char character) => character is ' ' or '-' or ',' or '/' or '&';

        int next = text.Skip(end, IsSeparator);
        if (next > end && NameAt(reading, kind, next) is not null)
            return true;

        int previousEnd = text.SkipBack(start, IsSeparator);
        return previousEnd < start && Enumerable.Range(1, Initials.LongestPiece + 2).Any(length =>
            !reading.IsInsideSpacedWord(previousEnd - length) && NameAt(reading, kind, previousEnd - length)?.End == previousEnd
            && (text[start - 1] == '-' || text[previousEnd - 1] == '.' || !text.IsInsideWord(previousEnd - length)));
    }

    private static (Expansion Name, int End)? NameAt(Reading reading, ExpansionKind kind, int start)
    {
        Passage text = reading.Text;
        foreach (var (length, expansion) in reading.Locale.Abbreviations.Matches(text.From(start)))
        {
            // The อ. of อ.เมือง is no Tuesday.
            bool endsRange = text[start - 1] == '-' && text[start + length - 1] == '.';
            if (expansion.Kind == kind)
                return CharacterClass.IsWordPart(text[start + length]) && !endsRange ? null : (expansion, start + length);
        }

        return null;
    }
}
