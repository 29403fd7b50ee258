using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>Finds the unit after a number. A letter whose sense is unclear is no unit, and is then said as it is written.</summary>
internal static class Units
{
    /// <summary>The longest fitting unit at <paramref name="index"/> or after a space there.</summary>
    public static (Unit Unit, int End)? Find(Reading reading, int index, Func<Unit, bool> fits)
    {
        Passage text = reading.Text;
        int start = text.SkipSpace(index);
        foreach (var (length, unit) in reading.Locale.Units.Matches(text.From(start)))
        {
            int end = start + length;
            if (BelongsToNextNumber(text, unit, start, end))
                return null;

            bool isSpelledOut = !reading.Locale.Language.SpacesSeparateWords && unit.IsSpelledOutBy(text.Between(start, end));
            bool isDoubtful = length == 1 && start == index && IsDoubtful(reading, unit, start);
            if (fits(unit) && (isSpelledOut || !text.IsInsideWord(end)) && !isDoubtful && !IsAbbreviation(reading, start, length))
                return (unit, end);
        }

        return null;
    }

    /// <summary>
    /// Whether the number that ends at <paramref name="end"/> has a unit or a word for what it counts, and so is no code.
    /// </summary>
    public static bool AreCounted(Reading reading, int end) =>
        Find(reading, end, unit => unit.Kind is UnitKind.Measure or UnitKind.Money or UnitKind.Scale) is not null
        || reading.Precedes("counted-words", end);

    /// <summary>Takes any English word in -s for a plural, which serves only against other weak evidence.</summary>
    public static bool MayBeCounted(Reading reading, int end)
    {
        Passage text = reading.Text;
        return AreCounted(reading, end)
            || (text[end] == ' ' && text.Between(end + 1, text.SkipWord(end + 1)) is [>= 'a', _, .., not 's', 's']);
    }

    private static bool BelongsToNextNumber(Passage text, Unit unit, int start, int end) => CharacterClass.IsNativeLetter(text[start])
        ? (unit.IsSaidFirst && unit.Kind == UnitKind.Money) || (text[end - 1] == '.' && end - start == 2 && text.IsDigit(end))
        : text.IsDigit(end) && text[end - 1] is not ('%' or '°');

    /// <summary>A longer abbreviation wins unless a space parts it, and so does one for which the words around speak.</summary>
    private static bool IsAbbreviation(Reading reading, int start, int length) =>
        Abbreviation.Find(reading, start) is var (expansion, found) && (found == length
            ? expansion.Kind == ExpansionKind.BeforeNumber && expansion.Conditions.Length > 0
            : found > length && reading.Text[start + length] != ' ');

    /// <summary>5m may be metres, minutes or millions, 4g a network, and 30s seconds or a decade.</summary>
    private static bool IsDoubtful(Reading reading, Unit unit, int at)
    {
        Passage text = reading.Text;
        bool startsNumber = !text.IsDigit(at - 2) && text[at - 2] is not ('.' or ',');
        return (unit.Kind, text[at]) switch
        {
            (UnitKind.Measure, 'm') => text[at + 1] != '/' && !reading.IsNear("near-length", at + 1)
                && (reading.Locale.IsEnglish || !reading.IsAmongOwnWords),
            (UnitKind.Measure, 'g') => startsNumber && text[at - 1] is >= '2' and <= '5' && !reading.IsNear("near-weight", at + 1),
            (UnitKind.Decade, 's') => !text.IsDigit(at - 4) && text[-1] != '\'' && !reading.Follows("before-decade")
                && (text.IsDigit(at - 3) || text[at - 2] < '7'),
            _ => false,
        };
    }
}
