using SapiVoices.Frontend.Tokens;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Phrasing;

/// <summary>Chooses how a sentence ends, from its mark and its question words.</summary>
internal static class SentenceTune
{
    public static Tune Of(TokenKind ending, List<Token> tokens)
    {
        if (ending == TokenKind.Exclamation)
            return Tune.Exclamation;
        if (ending == TokenKind.Colon)
            return Tune.Continuation;
        if (tokens.Count == 0 || (tokens.Count == 1 && ending != TokenKind.Question))
            return Tune.Statement;

        // The sentence's language is that of most of its words, whatever names and terms it borrows.
        var rules = tokens.CountBy(token => token.Kit!).MaxBy(language => language.Value).Key.Phrasing;
        ReadOnlySpan<string> words = [.. tokens.Select(token => token.Text)];
        while (words.Length > 1 && rules.FinalParticles.Contains(words[^1]))
            words = words[..^1];

        // After a dot, an opening "what" or "is it" begins some other kind of sentence.
        bool openersCount = ending is not (TokenKind.Dot or TokenKind.Ellipsis);
        bool asksWhat = (openersCount && rules.WhOpeners.Starts(words)) || (rules.WhClosers.Ends(words) && !rules.Negations.OccursIn(words));
        bool asksWhether = (openersCount && (rules.YesNoOpeners.Starts(words) || rules.YesNoWords.OccursIn(words))) || rules.YesNoClosers.Ends(words);
        if (asksWhat)
            return Tune.WhQuestion;
        if (asksWhether)
            return Tune.YesNoQuestion;
        if (ending != TokenKind.Question)
            return Tune.Statement;
        return rules.QuestionWords.OccursIn(words) ? Tune.WhQuestion : Tune.YesNoQuestion;
    }
}
