using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>The abbreviations that a language lists. Of several senses, the first that fits its place is said.</summary>
internal static class Abbreviation
{
    public static int Read(Reading reading)
    {
        if (Find(reading, 0) is not var (expansion, length))
            return 0;

        reading.Say(expansion.Words);
        if (expansion.Kind is ExpansionKind.Month or ExpansionKind.Weekday && Calendar.LastOfRange(reading, length) is var (last, end))
        {
            reading.Say(reading.Patterns.Fill("range", _ => "", _ => last.Words));
            length = end;
        }

        if (expansion.Kind is ExpansionKind.Anywhere or ExpansionKind.Month)
            reading.NoteFinalDot(length);
        return length;
    }

    public static (Expansion Expansion, int Length)? Find(Reading reading, int start)
    {
        foreach (var (length, expansion) in reading.Locale.Abbreviations.Matches(reading.Text.From(start)))
        {
            int end = start + length;
            if (StandsApart(reading, start, end) && FitsKind(reading, expansion.Kind, start, end)
                && !StartsLongerInitials(reading, start, end)
                && (expansion.Conditions.Length == 0 || expansion.Conditions.Any(condition => Holds(reading, condition, start, end))))
                return (expansion, length);
        }

        return null;
    }

    private static bool FitsKind(Reading reading, ExpansionKind kind, int start, int end)
    {
        Passage text = reading.Text;
        int next = text.SkipSpace(end);
        return kind switch
        {
            ExpansionKind.BeforeName => char.IsUpper(text[next]),
            ExpansionKind.BeforeNumber => text.IsDigit(next) && (!char.IsAsciiLetter(text[end - 1]) || !IsPosition(reading, next)),
            ExpansionKind.Apart => !text.IsInsideWord(start) && !text.IsInsideWord(end) && (text[end] != '.' || text[end + 1] == '.'),
            ExpansionKind.InAddress => text.IsDigit(end) && FollowsHouseNumber(text, start),
            ExpansionKind.Month => Calendar.IsMonth(reading, start, end),
            ExpansionKind.Weekday => Calendar.IsWeekday(reading, start, end),
            _ => true,
        };
    }

    private static bool FollowsHouseNumber(Passage text, int start)
    {
        int end = text.SkipSpaceBack(start);
        int digits = text.SkipBack(end, char.IsAsciiDigit);
        return digits < end && text[digits - 1] is '/' or '\0' or '\n';
    }

    /// <summary>A screen reader says "2 of 2" after a button's label, which may be "No".</summary>
    private static bool IsPosition(Reading reading, int start)
    {
        Passage text = reading.Text;
        int end = text.SkipDigits(start);
        return text[end] == ' ' && reading.EndOfCueAt("position-words", end) is { } link && text.IsDigit(text.SkipSpace(link));
    }

    private static bool Holds(Reading reading, Condition condition, int start, int end)
    {
        Passage text = reading.Text;
        int next = text.Skip(end, character => character is ' ' or '„' or '“' or '"' or '«');
        string word = text.Between(next, text.SkipWord(next));
        return condition.Relation switch
        {
            Relation.Before => reading.EndOfCueAt(condition.Words, end) is not null,
            Relation.After => reading.StartOfCueBefore(condition.Words, start) is not null,
            Relation.Near => reading.IsNear(condition.Words, end),
            Relation.Ending => Enumerable.Range(0, word.Length).Any(at => condition.Words.Contains(word.AsSpan(at))),
            _ => condition.Words.Contains(reading.Locale.Agreement.FormBefore(text, next, 1)),
        };
    }

    /// <summary>The ก.พ. of ก.พ.ร. is no month, but that of ก.พ.พ.ศ. is.</summary>
    private static bool StartsLongerInitials(Reading reading, int start, int end) =>
        Initials.EndAt(reading, start) > end
        && !reading.Locale.Abbreviations.Matches(reading.Text.From(end)).Any(next => next.Value.Kind == ExpansionKind.Anywhere);

    /// <summary>Without spaces an abbreviation may touch its neighbours.</summary>
    private static bool StandsApart(Reading reading, int start, int end)
    {
        Passage text = reading.Text;
        if (reading.Locale.Language.SpacesSeparateWords || CharacterClass.IsLatin(text[start]))
            return !text.IsInsideWord(start) && !text.IsInsideWord(end);

        if (text.Between(start, end - 1).Contains('.'))
            return !text.IsInsideWord(end);

        // Letters and one dot could also be the end of a word and a full stop, unless the text runs on.
        return text[end - 1] != '.' || !text.IsInsideWord(start) || char.IsLetterOrDigit(text[end]) || text[end] == '-';
    }
}
