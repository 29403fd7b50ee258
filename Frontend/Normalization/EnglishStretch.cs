using System.Buffers;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Normalization.Recognizers;

namespace SapiVoices.Frontend.Normalization;

/// <summary>A part of a sentence that has no letters but Latin ones, and the range within it whose numbers are English.</summary>
/// <param name="Extent">The part.</param>
/// <param name="English">Empty where Latin letters are only a name or a unit, as in "Windows 11" among Thai words.</param>
internal readonly record struct EnglishStretch((int Start, int End) Extent, (int Start, int End) English)
{
    /// <summary>Shorter runs of capitals, such as OTP and USB, belong to every language.</summary>
    private const int ShortestWordInCapitals = 4;

    private static readonly SearchValues<char> RomanLetters = SearchValues.Create(RomanNumeral.Letters);

    public bool Covers(int at) => at >= Extent.Start && at < Extent.End;

    public bool IsEnglishAt(int at) => at >= English.Start && at < English.End;

    public static EnglishStretch Around(ReadOnlySpan<char> sentence, int at, LanguageKit english)
    {
        var (start, end) = (at, at);
        while (start > 0 && !IsOtherScript(sentence[start - 1]))
            start--;
        while (end < sentence.Length && !IsOtherScript(sentence[end]))
            end++;

        var words = WordsOf(sentence, start, end, english);
        if (start == 0 && end == sentence.Length)
            return new((start, end), words.Count > 0 ? (start, end) : default);
        if (!words.Exists(word => word.IsGrammatical))
            return new((start, end), default);

        // A number between the two languages goes with English only if a word such as "of" ties it there.
        int first = start == 0 || words[0].IsGrammatical ? start : words[0].Start;
        int last = end == sentence.Length || words[^1].IsGrammatical ? end : words[^1].End;
        return new((start, end), (first, last));
    }

    /// <summary>The ampersand of M&amp;S is part of an English name, whatever surrounds it.</summary>
    public static bool JoinsLatinLetters(ReadOnlySpan<char> sentence, int at) => sentence[at] == '&'
        && sentence[..at].TrimEnd(' ') is [.., var before] && CharacterClass.IsLatin(before)
        && sentence[(at + 1)..].TrimStart(' ') is [var after, ..] && CharacterClass.IsLatin(after);

    /// <summary>Greek letters are more often symbols, as in 5 μm and π.</summary>
    public static bool IsOtherScript(char character) => character >= '\u0400' && CharacterClass.IsWordPart(character)
        && !CharacterClass.IsInvisible(character) && character is not (>= '\u1E00' and <= '\u2BFF');

    private static List<(int Start, int End, bool IsGrammatical)> WordsOf(ReadOnlySpan<char> text, int start, int end, LanguageKit english)
    {
        var words = new List<(int, int, bool)>();
        for (int at = start; at < end; at++)
        {
            int first = at;
            while (at < end && CharacterClass.IsLatin(text[at]))
                at++;
            if (!IsWord(text, first, at, english))
                continue;

            string word = text[first..at].ToString();
            var rules = english.Phrasing;
            bool isListed = rules.FunctionWords.Contains(word) || rules.PhraseOpeners.Contains(word) || rules.ListJoiners.Contains(word);
            words.Add((first, at, isListed && char.IsLower(word[0])));
        }

        return words;
    }

    /// <summary>Units, currencies, numerals and the letters of a code are written alike in every language.</summary>
    private static bool IsWord(ReadOnlySpan<char> text, int start, int end, LanguageKit english)
    {
        ReadOnlySpan<char> letters = text[start..end];
        bool isInCapitals = !letters.ContainsAnyInRange('a', 'z');
        if (letters.Length < (isInCapitals ? ShortestWordInCapitals : 2) || !letters.ContainsAnyExcept(RomanLetters))
            return false;

        bool touchesDigit = (start > 0 && char.IsDigit(text[start - 1])) || (end < text.Length && char.IsDigit(text[end]));
        return !(touchesDigit && letters.Length < ShortestWordInCapitals) && !english.Normalizer.IsUnitSymbol(letters);
    }
}
