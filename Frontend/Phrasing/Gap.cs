using SapiVoices.Frontend.Tokens;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Phrasing;

/// <summary>What lies between a word and the next.</summary>
/// <param name="Mark">The token that says most about it; <see cref="TokenKind.Seam"/> if none says anything.</param>
/// <param name="Split">The index of the first token that goes with the next word if there is a break.</param>
internal readonly record struct Gap(TokenKind Mark, int Split)
{
    /// <summary>Reads the tokens between the word at <paramref name="word"/> and <paramref name="next"/>, which may be their end.</summary>
    public static Gap Between(List<Token> tokens, int word, int next)
    {
        var (mark, split) = (TokenKind.Seam, next);
        for (int i = word + 1; i < next; i++)
        {
            var kind = tokens[i].Kind;
            if (kind == TokenKind.AbbreviationDot && (next == tokens.Count || tokens[next].Casing == Casing.Upper))
                kind = TokenKind.Dot;
            else if (kind is TokenKind.Symbol or TokenKind.AbbreviationDot || (kind == TokenKind.Dot && FollowsInitial(tokens, word, i)))
                continue;
            if (kind > mark)
                mark = kind;

            // Closing marks, their names and bookmarks stay with what they follow.
            if (kind == TokenKind.Open)
                split = Math.Min(split, i);
            else if (kind >= TokenKind.Comma)
                split = next;
        }

        return new Gap(mark, split);
    }

    /// <summary>Whether the gap is a space that a writer of an unspaced script put in as a pause, and not to set off a number or foreign word.</summary>
    public bool IsPauseSpace(in Token before, in Token after) => Mark == TokenKind.Space
        && !before.Kit!.Language.SpacesSeparateWords && after.Kit == before.Kit && !before.IsExpansion && !after.IsExpansion
        && !after.Kit.Phrasing.TrailingWords.Contains(after.Text);

    private static bool FollowsInitial(List<Token> tokens, int word, int dot)
    {
        var before = tokens[word];
        if (dot != Next(tokens, word))
            return false;
        var rules = before.Kit!.Phrasing;
        bool isInitial = (before.Casing == Casing.Upper && before.Text is [not 'I'])
            || (!before.IsExpansion && rules.Initials.Contains(before.Text));

        // Where sentences need no dot, one that runs straight into more letters belongs to an abbreviation.
        int next = Next(tokens, dot);
        return isInitial || (!rules.DotsEndSentences && next < tokens.Count && tokens[next].Kind is TokenKind.Word or TokenKind.MarkName);
    }

    /// <summary>The index of the following token, passing over bookmarks.</summary>
    private static int Next(List<Token> tokens, int index)
    {
        index++;
        while (index < tokens.Count && tokens[index].Item is Bookmark)
            index++;
        return index;
    }
}
