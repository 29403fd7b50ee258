using System.Globalization;

namespace SapiVoices.Frontend.Normalization.Numbers;

/// <summary>An unsigned number as it is written.</summary>
/// <param name="Whole">The digits before the decimal mark, without separators.</param>
/// <param name="End">Where it ends in the passage.</param>
internal sealed record Numeral(string Whole, int End)
{
    /// <summary>The digits after the decimal mark.</summary>
    public string Decimals { get; init; } = "";

    public char DecimalMark { get; init; }

    public bool IsGrouped { get; init; }

    /// <summary>The value of a whole number that is said as one.</summary>
    public long? Value => Decimals.Length == 0 ? ValueOf(Whole) : null;

    public bool CouldBeYear => !IsGrouped && Value is >= 1000 and < 2100;

    /// <summary>The value of digits that have no leading zero and are few enough to be said as one number.</summary>
    public static long? ValueOf(string digits) =>
        digits is not ['0', _, ..] && long.TryParse(digits, CultureInfo.InvariantCulture, out long value) && value <= NumberGrammar.Greatest ? value : null;

    /// <summary>Reads the number at <paramref name="start"/>. <see cref="Conventions"/> settles separators that leave a doubt.</summary>
    public static Numeral? Parse(Reading reading, int start)
    {
        Passage text = reading.Text;
        if (text[start] == '.' && text.IsDigit(start + 1) && text[start - 1] is '\0' or ' ' or '\n' or '(' or '-' or '$' or '=')
            return WithDecimals(text, new Numeral("0", start));
        if (!text.IsDigit(start))
            return null;

        int end = text.SkipDigits(start);
        Numeral numeral = ParseGrouped(reading, start, text[end]) ?? new Numeral(text.Between(start, end), end);
        char mark = text[numeral.End];
        if (mark is not ('.' or ',') || !text.IsDigit(numeral.End + 1))
            return numeral;

        Numeral withDecimals = WithDecimals(text, numeral);
        bool isList = (text[withDecimals.End] == ',' && text.IsDigit(withDecimals.End + 1)) || (text[start - 1] == ',' && text.IsDigit(start - 2));
        bool followsGroups = numeral.IsGrouped && text[end] != ',';
        return mark == '.' || (!isList && (followsGroups || Conventions.CommaIsDecimal(reading, withDecimals.End)))
            ? withDecimals : numeral;
    }

    public Numeral Unpadded() => this with { Whole = Whole[..^1].TrimStart('0') + Whole[^1] };

    private static Numeral WithDecimals(Passage text, Numeral whole)
    {
        int end = text.SkipDigits(whole.End + 1);
        return whole with { Decimals = text.Between(whole.End + 1, end), DecimalMark = text[whole.End], End = end };
    }

    private static Numeral? ParseGrouped(Reading reading, int start, char mark)
    {
        Passage text = reading.Text;
        if (mark is not ('.' or ',' or ' ') || text[start] == '0')
            return null;

        List<string> groups = text.DigitGroups(start, mark.ToString(), out int end);
        while (mark == ' ' && groups.Count > 1 && groups[^1].Length != 3)
        {
            end -= groups[^1].Length + 1;
            groups.RemoveAt(groups.Count - 1);
        }

        if (groups.Count < 2 || groups[0].Length > 3 || groups[^1].Length != 3)
            return null;

        // Lakhs and crores are written 12,34,567.
        bool inThrees = groups.Skip(1).All(group => group.Length == 3);
        bool inLakhs = mark == ',' && groups[0].Length < 3 && groups[1..^1].All(group => group.Length == 2);
        bool isInRowOfNumbers = mark == ' ' && text[start - 1] == ' ' && text.IsDigit(start - 2);
        bool leavesNoDoubt = (mark != '.' && groups[1] == "000")
            || (mark != ' ' && (groups.Count > 2 || (text[end] is '.' or ',' && text.IsDigit(end + 1))));
        bool isGrouped = (inThrees || inLakhs)
            && (leavesNoDoubt || (!isInRowOfNumbers && Conventions.GroupsThousands(reading, mark, start, end)));
        return isGrouped ? new Numeral(string.Concat(groups), end) { IsGrouped = true } : null;
    }
}
