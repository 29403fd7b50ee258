using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Phrasing;

/// <summary>The tokens of a sentence, with the marks and bookmarks that follow its last word.</summary>
/// <param name="Tokens">There may be no word among them.</param>
/// <param name="Ending">The mark that ended it, if any did.</param>
/// <param name="IsCut">Whether it was ended only for being too long.</param>
internal sealed record SentenceTokens(List<Token> Tokens, TokenKind Ending, bool IsCut = false)
{
    public override string ToString() => string.Join(' ', Tokens.Select(token => token.Item?.Label).OfType<string>());
}

internal static class SentenceSplitter
{
    private const int MostWords = 200;
    private const int MostTokens = 1000;

    /// <summary>Where only spaces end sentences, one does so after this many words.</summary>
    private const int WordsBeforeSpaceEnds = 12;

    public static IEnumerable<SentenceTokens> Split(IEnumerable<Token> tokens)
    {
        var sentence = new List<Token>();
        var (lastWord, words) = (-1, 0);
        foreach (var token in tokens)
        {
            sentence.Add(token);
            int last = sentence.Count - 1;
            bool isWord = token.Kind == TokenKind.Word;

            // Analysis can only start again where a token of the source starts.
            bool isFull = (isWord ? words >= MostWords : last >= MostTokens) && token.Start != sentence[last - 1].Start;
            if (isWord || isFull)
            {
                var gap = lastWord < 0 ? new Gap(TokenKind.Seam, last) : Gap.Between(sentence, lastWord, last);
                bool ends = isWord && lastWord >= 0 && token.Start != sentence[lastWord].Start && Ends(gap, sentence[lastWord], token, words);
                if (ends || isFull)
                {
                    yield return new SentenceTokens(sentence[..gap.Split], gap.Mark, IsCut: !ends && gap.Mark < TokenKind.LineEnd);
                    sentence.RemoveRange(0, gap.Split);
                    (lastWord, words) = (-1, 0);
                }
            }

            if (isWord)
                (lastWord, words) = (sentence.Count - 1, words + 1);
        }

        if (sentence.Count > 0)
            yield return new SentenceTokens(sentence, lastWord < 0 ? TokenKind.Seam : Gap.Between(sentence, lastWord, sentence.Count).Mark);
    }

    private static bool Ends(Gap gap, in Token before, in Token after, int words) => gap.Mark switch
    {
        TokenKind.Space => gap.IsPauseSpace(before, after) && SpaceEnds(before, after, words),
        TokenKind.LineEnd or TokenKind.Dot or TokenKind.Ellipsis => after.Casing != Casing.Lower,
        _ => gap.Mark > TokenKind.LineEnd,
    };

    private static bool SpaceEnds(in Token before, in Token after, int words)
    {
        var rules = before.Kit!.Phrasing;
        return rules.SpacesEndSentences
            && (rules.FinalParticles.Contains(before.Text) || rules.YesNoClosers.Contains(before.Text)
                || (words >= WordsBeforeSpaceEnds && !rules.FunctionWords.Contains(before.Text) && !rules.PhraseOpeners.Contains(after.Text)));
    }
}
