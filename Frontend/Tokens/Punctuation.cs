using System.Globalization;

namespace SapiVoices.Frontend.Tokens;

/// <summary>What marks and white space mean for phrasing, and when marks are named.</summary>
internal static class Punctuation
{
    private const int ShortestWrappedLine = 50;

    /// <summary>Classifies the white space from <paramref name="start"/> to <paramref name="end"/>.</summary>
    public static TokenKind OfSpace(ReadOnlySpan<char> text, int start, int end)
    {
        var space = text[start..end];
        if (!space.ContainsAny('\n', '\r', '\f'))
            return TokenKind.Space;
        if (space.Contains('\f') || space.Count('\n') > 1 || (space.Count('\r') > 1 && !space.Contains('\n')))
            return TokenKind.ParagraphEnd;
        bool isWrapped = start >= ShortestWrappedLine && !text[(start - ShortestWrappedLine)..start].ContainsAny('\n', '\r');
        return isWrapped ? TokenKind.Space : TokenKind.LineEnd;
    }

    /// <summary>Classifies a mark, or a row of the same mark, and gives the level from which it is named.</summary>
    public static (TokenKind Kind, PunctuationLevel Level) OfMark(ReadOnlySpan<char> text, int start, int end)
    {
        var (before, after) = (text.OrSpace(start - 1), text.OrSpace(end));
        bool isRow = end - start > 1;
        bool standsAlone = char.IsWhiteSpace(before) && char.IsWhiteSpace(after);
        var category = System.Text.Rune.GetUnicodeCategory(text.RuneAt(start));
        return text[start] switch
        {
            '.' when isRow => (TokenKind.Ellipsis, PunctuationLevel.All),
            '.' when char.IsAsciiLetterLower(after) && (char.IsAsciiLetterOrDigit(before) || before == ' ') => (TokenKind.Symbol, PunctuationLevel.Some),
            '.' when char.IsDigit(after) && char.IsDigit(before) => (TokenKind.Symbol, PunctuationLevel.None),
            '.' => (TokenKind.Dot, PunctuationLevel.All),
            '…' => (TokenKind.Ellipsis, PunctuationLevel.All),
            '?' or '⁇' or '⁈' or '⁉' => (TokenKind.Question, PunctuationLevel.All),
            '!' or '‼' => (TokenKind.Exclamation, PunctuationLevel.All),
            ',' => (TokenKind.Comma, PunctuationLevel.All),
            ';' => (TokenKind.Semicolon, PunctuationLevel.All),
            ':' => (char.IsWhiteSpace(after) ? TokenKind.Colon : TokenKind.Pause, PunctuationLevel.All),
            '-' when isRow => (char.IsAsciiLetterOrDigit(after) && before == ' ' ? TokenKind.Symbol : TokenKind.Stop, PunctuationLevel.Most),
            '-' => (standsAlone ? TokenKind.Dash : TokenKind.Symbol, PunctuationLevel.Most),
            '"' or '\'' or '‘' or '“' or '”' or '«' or '»' or '‹' or '›' => (Opens(before, after) ? TokenKind.Open : TokenKind.Close, PunctuationLevel.Most),
            '•' or '·' or '‣' or '◦' or '|' or (>= '─' and <= '▟') => (TokenKind.Dash, PunctuationLevel.Most),
            '_' or '`' or '^' or '~' or '´' or '\uFFFC' or '\uFFFD' => (TokenKind.Symbol, PunctuationLevel.Most),
            '#' or '%' or '&' or '*' or '/' or '@' or '\\' or '§' or '¶' or '†' or '‡' or '‰' or '′' or '″' => Meaningful(standsAlone),
            _ => category switch
            {
                UnicodeCategory.OpenPunctuation => (TokenKind.Open, PunctuationLevel.Most),
                UnicodeCategory.ClosePunctuation => (TokenKind.Close, PunctuationLevel.Most),
                UnicodeCategory.DashPunctuation => (TokenKind.Dash, PunctuationLevel.Most),
                UnicodeCategory.MathSymbol or UnicodeCategory.CurrencySymbol => Meaningful(standsAlone),
                UnicodeCategory.OtherSymbol or UnicodeCategory.ModifierSymbol or UnicodeCategory.OtherNotAssigned => (TokenKind.Symbol, PunctuationLevel.None),
                _ => (TokenKind.Symbol, PunctuationLevel.All),
            },
        };
    }

    private static bool Opens(char before, char after) => !char.IsWhiteSpace(after) && (char.IsWhiteSpace(before) || before is '(' or '[');

    private static (TokenKind, PunctuationLevel) Meaningful(bool standsAlone) => (TokenKind.Symbol, standsAlone ? PunctuationLevel.None : PunctuationLevel.Some);
}
