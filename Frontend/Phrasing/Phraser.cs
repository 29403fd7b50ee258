using SapiVoices.Frontend.Tokens;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Phrasing;

/// <summary>Divides a sentence into phrases: at its marks, at pause spaces, and where a stretch grows long.</summary>
internal static class Phraser
{
    private const int WordsBetweenPauseSpaces = 5;
    private const int WordsBeforeSmallBreak = 6;
    private const int WordsBeforeAnyBreak = 12;
    private const int WordsAfterSmallBreak = 4;
    private const int LongestListItem = 3;

    public static IEnumerable<Phrase> Divide(SentenceTokens sentence)
    {
        var tokens = sentence.Tokens;
        var words = new List<int>();
        for (int i = 0; i < tokens.Count; i++)
        {
            if (tokens[i].Kind == TokenKind.Word)
                words.Add(i);
        }

        var ends = FindEnds(tokens, words);
        var (pause, tune) = sentence switch
        {
            { IsCut: true } => (PhraseBreak.Small, Tune.Continuation),
            { Ending: TokenKind.Semicolon or TokenKind.Comma } => (PhraseBreak.Normal, Tune.Continuation),
            _ => (PhraseBreak.Big, SentenceTune.Of(sentence.Ending, words.ConvertAll(index => tokens[index]))),
        };
        ends.Add(new End(tokens.Count, pause, tune));

        var opens = Describe(tokens);
        int start = 0;
        foreach (var end in ends)
        {
            var items = new List<PhraseItem>();
            for (; start < end.Split; start++)
            {
                if (tokens[start].Item is { } item)
                    items.Add(item);
            }

            if (items.Count == 0)
                continue;
            var whole = new Phrase(items, items.Exists(item => item is Word) ? end.Break : PhraseBreak.None, end.Tune, opens)
            {
                LacksMark = sentence.Ending is < TokenKind.Comma or TokenKind.LineEnd,
            };
            foreach (var phrase in PhraseCutter.Bound(whole))
                yield return phrase;
            opens = null;
        }
    }

    private static Sentence? Describe(List<Token> tokens)
    {
        if (!tokens.Exists(token => token.Item is Word))
            return null;
        var first = tokens.Find(token => token.Item is Word || token.Kind == TokenKind.Open);
        int last = tokens.FindLastIndex(token => token.Item is Word);
        int end = tokens[last].Source.End;
        foreach (var token in tokens[last..])
        {
            if (!token.IsBlank && token.Kind != TokenKind.Event)
                end = token.Source.End;
        }

        return new Sentence(new SourceSpan(first.Source.Start, Math.Max(0, end - first.Source.Start)), first.Start);
    }

    /// <summary>The ends of all phrases but the last.</summary>
    private static List<End> FindEnds(List<Token> tokens, List<int> words)
    {
        var gaps = new Gap[Math.Max(0, words.Count - 1)];
        for (int i = 0; i < gaps.Length; i++)
            gaps[i] = Gap.Between(tokens, words[i], words[i + 1]);

        var ends = new List<End>();
        var (phraseStart, stretchStart, inList) = (0, 0, false);
        for (int i = 0, stretchEnd = NextMark(gaps, 0); i < gaps.Length; i++)
        {
            var (before, after) = (tokens[words[i]], tokens[words[i + 1]]);
            var (pause, tune) = (PhraseBreak.None, Tune.Continuation);
            if (i == stretchEnd)
            {
                stretchEnd = NextMark(gaps, i + 1);
                pause = gaps[i].Mark is >= TokenKind.Comma and not TokenKind.LineEnd ? PhraseBreak.Normal : PhraseBreak.Small;
                if (gaps[i].Mark is TokenKind.Open or TokenKind.Close && after.Kit!.Phrasing.TrailingWords.Contains(after.Text))
                    pause = PhraseBreak.None;
                inList = gaps[i].Mark == TokenKind.Comma
                    && ((inList && i + 1 - stretchStart <= LongestListItem) || ContinuesList(tokens, words, gaps, i + 1, stretchEnd));
                tune = inList ? Tune.ListItem : gaps[i].Mark == TokenKind.Dot ? Tune.Statement : tune;
                stretchStart = i + 1;
            }
            else
            {
                pause = UnmarkedBreak(gaps[i], before, after, i + 1 - phraseStart, stretchEnd - i);
            }

            if (pause != PhraseBreak.None)
            {
                ends.Add(new End(gaps[i].Split, pause, tune));
                phraseStart = i + 1;
            }
        }

        return ends;
    }

    /// <summary>The next word that a mark follows, or else the last word.</summary>
    private static int NextMark(Gap[] gaps, int from) =>
        Array.FindIndex(gaps, from, gap => gap.Mark >= TokenKind.Open) is >= 0 and var index ? index : gaps.Length;

    /// <summary>Whether the words after a comma are one more item, or the last two joined by "and".</summary>
    private static bool ContinuesList(List<Token> tokens, List<int> words, Gap[] gaps, int first, int last)
    {
        if (last < gaps.Length && gaps[last].Mark == TokenKind.Comma && last - first < LongestListItem)
            return true;
        return words[first..Math.Min(last + 1, first + LongestListItem + 1)].Skip(1)
            .Any(index => tokens[index].Kit!.Phrasing.ListJoiners.Contains(tokens[index].Text));
    }

    private static PhraseBreak UnmarkedBreak(Gap gap, in Token before, in Token after, int wordsBefore, int wordsAfter)
    {
        if (wordsBefore < WordsBetweenPauseSpaces || before.Start == after.Start)
            return PhraseBreak.None;
        if (wordsAfter > 1 && gap.IsPauseSpace(before, after))
            return PhraseBreak.Normal;
        if (wordsBefore < WordsBeforeSmallBreak || wordsAfter < WordsAfterSmallBreak || after.Kit!.Phrasing.TrailingWords.Contains(after.Text))
            return PhraseBreak.None;
        var rules = before.Kit!.Phrasing;
        bool suits = rules.Postpositions.Contains(before.Text)
            || (!rules.FunctionWords.Contains(before.Text) && (after.Kit.Phrasing.PhraseOpeners.Contains(after.Text) || wordsBefore >= WordsBeforeAnyBreak));
        return suits ? PhraseBreak.Small : PhraseBreak.None;
    }

    private readonly record struct End(int Split, PhraseBreak Break, Tune Tune);
}
