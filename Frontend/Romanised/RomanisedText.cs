using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Romanised;

/// <summary>Decides by sentence whether Latin letters are English or a language that has a script of its own.</summary>
internal static class RomanisedText
{
    /// <summary>The evidence that a sentence needs. It is high, since an English label read wrongly costs more than the reverse.</summary>
    private const float Threshold = 4;

    /// <summary>No one word decides a long sentence. English words count for less, since chat is full of them.</summary>
    private const float MostFromWord = 9;
    private const float MostAgainstFromWord = 3;

    /// <summary>Names of either kind occur in both languages.</summary>
    private const float NameShare = 0.4f;

    /// <summary>Inside a romanised sentence, a word as English as this stays English. Both languages have most short ones.</summary>
    private const float LikelyEnglish = -2;
    private const float SurelyEnglish = -4.5f;
    private const int LongestShortWord = 3;

    /// <summary>The words of a text that are the language's own, in order.</summary>
    /// <param name="text">Whole sentences.</param>
    /// <param name="spelling">The language.</param>
    /// <param name="isCertain">Whether the listener has said that all Latin letters are.</param>
    public static List<Range> OwnWords(string text, LatinSpelling spelling, bool isCertain)
    {
        var own = new List<Range>();
        foreach (var line in Lines(text))
        {
            var sentences = line.ConvertAll(sentence => Weigh(text, sentence, spelling));
            float whole = sentences.Sum(sentence => sentence.Evidence);
            foreach (var (evidence, words) in sentences)
            {
                // A short reply says little by itself, so it follows the rest of its line.
                if (isCertain || evidence >= Threshold || (whole >= Threshold && evidence > LikelyEnglish))
                    own.AddRange(words.Where(word => isCertain || !word.IsEnglish).Select(word => word.Range));
            }
        }

        return own;
    }

    /// <summary>The sentences of each line, roughly: abbreviations are not known yet.</summary>
    public static IEnumerable<List<Range>> Lines(string text)
    {
        var line = new List<Range>();
        for (int at = 1, start = 0; at <= text.Length; at++)
        {
            bool endsLine = at == text.Length || text[at - 1] is '\n' or '\r' or '\f';
            if (!endsLine && !(text[at - 1] == ' ' && text.AsSpan().OrSpace(at - 2) is '.' or '!' or '?' or '…'))
                continue;
            line.Add(start..at);
            start = at;
            if (!endsLine)
                continue;
            yield return line;
            line = [];
        }
    }

    private static Sentence Weigh(string text, Range range, LatinSpelling spelling)
    {
        var sentence = text.AsSpan(range);
        var (total, words) = (0f, new List<Word>());
        foreach (var place in LatinWords.In(sentence, withEndings: true))
        {
            var word = sentence[place];
            float evidence = spelling.Evidence(word);
            bool isName = words.Count > 0 && char.IsUpper(word[0]) && char.IsLower(word[^1]);
            var inText = (range.Start.Value + place.Start.Value)..(range.Start.Value + place.End.Value);

            // Letters after a digit are as often a unit, so they are no evidence, and must look like the language.
            if (LatinWords.IsEnding(sentence, place.Start.Value, place.End.Value))
            {
                if (evidence > 0)
                    words.Add(new Word(inText, IsEnglish: false));
                continue;
            }

            total += Math.Clamp(evidence, -MostAgainstFromWord, MostFromWord) * (isName ? NameShare : 1);
            bool isEnglish = word.Length > 1 && evidence <= (word.Length > LongestShortWord ? LikelyEnglish : SurelyEnglish);
            words.Add(new Word(inText, isEnglish));
        }

        // Whoever has the script at hand uses Latin letters for what is foreign.
        return new Sentence(words.Count > 0 && IsMostlyLatin(sentence) ? total : Math.Min(total, SurelyEnglish), words);
    }

    private static bool IsMostlyLatin(ReadOnlySpan<char> sentence)
    {
        int balance = 0;
        foreach (char character in sentence)
            balance += Characters.IsLatin(character) ? 1 : char.IsLetter(character) ? -2 : 0;
        return balance > 0;
    }

    private readonly record struct Word(Range Range, bool IsEnglish);

    private readonly record struct Sentence(float Evidence, List<Word> Words);
}
