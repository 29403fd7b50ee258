namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>Tells mathematics and spreadsheet formulas from prose, and reads their references to cells.</summary>
internal static class Formula
{
    private const string Operators = "=<>+*×÷^≠≤≥≈";
    private const int LongestColumn = 3;

    /// <summary>Reads the $B$12 and A1:C9 of a formula, in which $ is no currency.</summary>
    public static int ReadCell(Reading reading)
    {
        Passage text = reading.Text;
        if (CellEnd(text, 0) is not { } end || char.IsAsciiLetterOrDigit(text[-1]))
            return 0;

        int? rangeEnd = text[end] == ':' ? CellEnd(text, end + 1) : null;
        bool isInFormula = text.From(text.ClauseStart)[..-text.ClauseStart].Contains('=')
            && text[text.SkipSpaceBack(0) - 1] is not (>= 'a' and <= 'z');
        bool isPrice = text[0] != '$' && text[text.SkipWord(0)] == '$' && (text[-1] == ' ' || !isInFormula);
        if (isPrice || !(isInFormula || rangeEnd is not null || text.Between(0, end).AsSpan().Count('$') == 2))
            return 0;

        SayCell(reading, 0, end);
        if (rangeEnd is null)
            return end;
        reading.SayLink("range");
        SayCell(reading, end + 1, rangeEnd.Value);
        return rangeEnd.Value;
    }

    /// <summary>Whether the word or expression around the token has an operator: spaces count only beside a sign.</summary>
    public static bool HasOperator(Passage text)
    {
        for (int step = -1; step <= 1; step += 2)
        {
            for (int at = step; at >= text.ClauseStart && at < text.ClauseEnd; at += step)
            {
                if (Operators.Contains(text[at]))
                    return true;
                if (text[at] == ' ' && !IsSign(text[at - 1]) && !IsSign(text[at + 1]))
                    break;
            }
        }

        return false;
    }

    /// <summary>
    /// Whether the dash at the start is a minus: in x - y, a = -b, n-1, the grade A-, and between short names in a formula.
    /// </summary>
    public static bool IsMinus(Passage text)
    {
        int before = text.SkipSpaceBack(0);
        int after = text.SkipSpace(1);
        bool isGrade = text[-1] is (>= 'A' and <= 'D') or 'O' && EndsWithVariable(text, 0) && !char.IsLetterOrDigit(text[-2]);
        if (isGrade && text[1] is '\0' or '\n' or ')' or ',' or '.' or ' ' && text[-2] == ' ' && !char.IsUpper(text[after]))
            return true;
        if (!char.IsAsciiLetterOrDigit(text[after]) && text[after] is not ('(' or '$'))
            return false;
        if (text[before - 1] is '=' or '*' or '^' or '(' && after == 1)
            return !text.IsDigit(after) && StartsWithVariable(text, after) && (text[before - 1] != '(' || HasOperator(text));

        bool isSpaced = before < 0 && after > 1;
        bool followsVariable = EndsWithVariable(text, before);
        if (isSpaced && followsVariable && char.IsLower(text[before - 1]) && (StartsWithVariable(text, after) || text.IsDigit(after)))
            return true;

        bool precedesUnknown = text[after] is 'n' or 'x' or 'y' or 'z' or 'f' or 'g' && StartsWithVariable(text, after)
            && text[after + 1] != '-';
        if (precedesUnknown
            && (isSpaced ? text.IsDigit(before - 1) || text[before - 1] == ')' : text[-1] is '\0' or '\n' && text[1] >= 'x'))
            return true;
        if (followsVariable && text[-1] is 'n' or 'x' or 'y' or 'i' or 'j' && text.SkipDigits(1) == 2)
            return true;

        // Words with a hyphen, as in mode=read-only, are no difference.
        bool followsOperand = followsVariable || char.IsNumber(text[before - 1]) || text[before - 1] == ')';
        bool isOperand = StartsWithVariable(text, after) || !char.IsLetter(text[after]) || CellEnd(text, after) is not null;
        if (followsOperand && isOperand)
            return HasOperator(text);
        return isSpaced && char.IsAsciiLetter(text[before - 1]) && HasOperator(text) && text.Clause.Contains('=');
    }

    /// <summary>Whether two numbers with a dash between them are a difference, as in 5-3=2. In "size = 3-5" they are a range.</summary>
    public static bool IsArithmetic(Passage text, int end)
    {
        int next = text.SkipSpace(text[end] == ')' ? end + 1 : end);
        int previous = text.SkipSpaceBack(text[-1] == '(' ? -1 : 0) - 1;
        bool goesOn = text[next] is '+' or '*' or '×' or '÷'
            && (text.IsDigit(text.SkipSpace(next + 1)) || text[text.SkipSpace(next + 1)] == '(');
        bool wentBefore = text[previous] is '+' or '*' or '×' or '÷' && char.IsAsciiLetterOrDigit(text[text.SkipSpaceBack(previous) - 1]);
        return text[next] == '=' || goesOn || wentBefore || (text[-1] == '=' && text[-2] is '\0' or '\n');
    }

    /// <summary>The brackets of 2*(3+4) change its value. Those of a function or a remark do not.</summary>
    public static bool IsGroupingBracket(Passage text)
    {
        int open = text[0] == '(' ? 0 : text.SkipBack(0, character => character is not ('(' or ')' or '\n')) - 1;
        int close = text.Skip(open + 1, character => character is not ('(' or ')' or '\n'));
        if (text[open] != '(' || text[close] != ')' || char.IsLetter(text[open - 1]) || close - open < 4)
            return false;

        string inside = text.Between(open + 1, close);
        bool isSum = inside.AsSpan(1).ContainsAny('+', '-') && !inside.Any(CharacterClass.IsNativeLetter);
        bool isFactor = text[text.SkipSpaceBack(open) - 1] is '*' or '×' or '/' or '÷' or '^'
            || text[text.SkipSpace(close + 1)] is '*' or '×' or '/' or '÷' or '^'
            || text[open - 1] == ')' || text[close + 1] is '(' or '²' or '³' || char.IsNumber(text[close + 1]) || text.IsDigit(open - 1);
        return isSum && isFactor;
    }

    /// <summary>Whether one Latin letter stands before <paramref name="end"/>, and is no word's last.</summary>
    public static bool EndsWithVariable(Passage text, int end) =>
        char.IsAsciiLetter(text[end - 1]) && !text.IsInsideWord(end - 1) && text[end - 2] != '\'';

    private static bool StartsWithVariable(Passage text, int start) => char.IsAsciiLetter(text[start]) && !text.IsInsideWord(start + 1);

    private static bool IsSign(char character) => character is '-' or '/' || Operators.Contains(character);

    private static int? CellEnd(Passage text, int start)
    {
        int column = text[start] == '$' ? start + 1 : start;
        int row = text.Skip(column, char.IsAsciiLetterUpper);
        int digits = text[row] == '$' ? row + 1 : row;
        int end = text.SkipDigits(digits);
        bool goesOn = char.IsAsciiLetter(text[end]) || text[end] == '(' || (text[end] == '.' && text.IsDigit(end + 1));
        return row - column is > 0 and <= LongestColumn && end > digits && !goesOn ? end : null;
    }

    private static void SayCell(Reading reading, int start, int end)
    {
        int digits = reading.Text.SkipBack(end, char.IsAsciiDigit);
        reading.Spell(reading.Text.Between(start, digits));
        reading.Say(reading.Numbers.Code(reading.Text.Between(digits, end)));
    }
}
