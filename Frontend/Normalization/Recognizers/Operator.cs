using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>Signs that are mere punctuation in prose but carry the meaning of a formula or a command, at any punctuation level.</summary>
internal static class Operator
{
    /// <summary>A quick test that lets the marks of prose pass.</summary>
    public static bool MayStart(char first, char next) => first switch
    {
        '-' or '^' or '/' or ')' => true,
        ':' or '|' => next is '=' or '|',
        '!' or '<' or '>' or '=' or '~' or '(' or '#' => !char.IsWhiteSpace(next),
        _ => false,
    };

    public static int Read(Reading reading) => reading.Text.From(0) switch
    {
        _ when reading.Text[-1] == reading.Text[0] => 0,
        ['!', '=', '=', not '=', ..] => Say(reading, "not-equal", 3),
        ['!', '=', not '=', ..] or ['<', '>', ..] when HasOperands(reading.Text, 2) => Say(reading, "not-equal", 2),
        ['<', '=', not ('=' or '>'), ..] => Say(reading, "at-most", 2),
        ['>', '=', not '=', ..] => Say(reading, "at-least", 2),
        ['-' or '=', '>', not '>', ..] or ['-' or '=', '>'] => Say(reading, "arrow", 2),
        ['|', '|', not '|', ..] when HasOperands(reading.Text, 2) => Name(reading, 2),
        ['^' or '|' or '~' or ':', '=', ' ', ..] when HasOperands(reading.Text, 2) => Name(reading, 2),
        ['!', ..] when IsNegation(reading.Text) => Name(reading, 1),
        ['-', '-'] or ['-', '-', ';' or ')', ..] when Formula.EndsWithVariable(reading.Text, 0) => Name(reading, 2),
        ['-', ..] => ReadDash(reading),
        ['^', ..] => ReadCaret(reading),
        ['~', ..] when StartsAmount(reading) => Say(reading, "about", 1),
        ['#', var first, ..] when char.IsLetter(first) && !char.IsAsciiLetterOrDigit(reading.Text[-1]) => Say(reading, "hashtag", 1),
        ['/', ..] when IsRate(reading) => Say(reading, "per", 1),
        ['(' or ')', ..] when Formula.IsGroupingBracket(reading.Text) => Name(reading, 1),
        [var first, ..] when Passage.Superscripts.Contains(first) => ReadSuperscript(reading),
        _ => 0,
    };

    private static int Say(Reading reading, string pattern, int length)
    {
        if (reading.Patterns.Optional(pattern) is not { } words)
            return 0;
        reading.Say(words);
        return length;
    }

    private static int Name(Reading reading, int length)
    {
        reading.Spell(reading.Text.Between(0, length));
        return length;
    }

    private static bool HasOperands(Passage text, int end) =>
        text[text.SkipSpaceBack(0) - 1] is not ('\0' or '\n' or ' ') && text[text.SkipSpace(end)] is not ('\0' or '\n' or ' ' or ')');

    private static bool IsNegation(Passage text) =>
        (char.IsAsciiLetter(text[1]) || text[1] == '(')
        && (text[text.SkipSpaceBack(0) - 1] is '(' or '=' or '&' or '|' || (text[-1] == ' ' && char.IsAsciiLetterLower(text[-2])));

    private static int ReadDash(Reading reading)
    {
        Passage text = reading.Text;
        if (Formula.IsMinus(text) || text.From(0) is ['-', '=', ' ', ..])
        {
            reading.SayLink("subtraction");
            return 1;
        }

        if (Calendar.DashLinksNames(reading))
        {
            reading.SayLink("range");
            return 1;
        }

        // Only the writer knows whether a-b is a difference or a range.
        if (Formula.EndsWithVariable(text, 0) && char.IsLower(text[-1]) && char.IsAsciiLetterLower(text[1]) && !text.IsInsideWord(2)
            && text[-2] != '-' && text[2] != '-')
            return Name(reading, 1);

        // The options of a command: ls -l, rm -rf, --force.
        int dashes = text[1] == '-' ? 2 : 1;
        int end = text.Skip(dashes, char.IsAsciiLetter);
        bool isOption = dashes == 2
            ? end > dashes + 1 && char.IsLower(text[dashes]) && text[-1] is ' ' or '\0' or '\n'
            : text[-1] == ' ' && char.IsAsciiLetterOrDigit(text[-2]) && end > 1
                && (end <= 3 || MixedToken.LacksVowel(text.Between(1, end)));
        return isOption && !text.IsInsideWord(end) ? Name(reading, dashes) : 0;
    }

    private static int ReadCaret(Reading reading)
    {
        Passage text = reading.Text;
        bool isPower = (char.IsAsciiLetterOrDigit(text[-1]) || text[-1] == ')')
            && (char.IsAsciiLetterOrDigit(text[1]) || text[1] is '(' or '-');
        bool isCryingFace = text[-1] == 'T' && text[1] == 'T';
        if (!isPower || isCryingFace)
            return text[-1] == ' ' && text[1] == ' ' && HasOperands(text, 1) ? Name(reading, 1) : 0;
        if (text[1] is '2' or '3' && !text.IsDigit(2) && !(text[2] == '.' && text.IsDigit(3)))
            return SayPower(reading, text.Between(1, 2), 2);

        reading.SayLink("power");
        return 1;
    }

    /// <summary>A raised number after a word is a footnote's.</summary>
    private static int ReadSuperscript(Reading reading)
    {
        Passage text = reading.Text;
        if (!Formula.EndsWithVariable(text, 0) && !((char.IsAsciiLetter(text[-1]) || text[-1] == ')') && Formula.HasOperator(text)))
            return 0;

        int end = text.SkipDigits(1);
        return SayPower(reading, $"{Passage.Superscripts.IndexOf(text[0])}{text.Between(1, end)}", end);
    }

    private static int SayPower(Reading reading, string exponent, int end)
    {
        string? name = exponent switch { "2" => "square", "3" => "cube", _ => null };
        string pattern = (name is null ? null : reading.Patterns.Optional(name)) ?? reading.Patterns["power"];
        reading.Say(Patterns.Fill(pattern, singular: false, _ => "", reading.Numbers.Whole(exponent)));
        return end;
    }

    /// <summary>After a word, a tilde only softens the tone of a chat message.</summary>
    private static bool StartsAmount(Reading reading)
    {
        int start = 1;
        Money.CurrencyBefore(reading, ref start);
        return reading.Text.IsDigit(start) && reading.Text[-1] is ' ' or '\0' or '\n' or '(' && !reading.Text.IsDigit(-2);
    }

    /// <summary>The slash of $5/month or 3 times/day.</summary>
    private static bool IsRate(Reading reading)
    {
        Passage text = reading.Text;
        int unit = text.SkipBack(text.SkipSpaceBack(0), character => !char.IsAsciiDigit(character) && character is not (' ' or '\n'));
        return text.IsDigit(text.SkipSpaceBack(unit) - 1) && reading.Precedes("after-per", 1);
    }
}
