using System.Globalization;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.OldFonts;

/// <summary>Tells nonsense from text. Each script is judged apart, so that a sound one cannot hide another.</summary>
internal sealed class Garbling(IReadOnlyList<Language> languages, Language english)
{
    // Real text costs 3 to 4 bits a letter, with under 1% of faults. Lists of foreign names and Pali come nearest the limits.
    private const double MostBits = 4.7;
    private const double UsualFaults = 0.005;
    private const double MostFaults = 0.02;

    /// <summary>Any language in Latin letters stays under this, and most old fonts do not.</summary>
    private const double MostLatinBits = 5.75;

    private const double MostBrokenShare = 0.01;

    /// <summary>A short text strays further from the mean by chance: this many standard deviations are allowed.</summary>
    private const double Deviations = 3;
    private const double BitsDeviation = 3;

    /// <summary>The number of characters in the scripts of the text that are nonsense; 0 if it is all sound.</summary>
    public int Count(string text) =>
        CountBroken(text) + CountInLatin(text) + languages.Where(language => language != english).Sum(language => CountIn(language, text));

    private static int CountIn(Language language, ReadOnlySpan<char> text)
    {
        Surprise total = default;
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            end = start;
            while (end < text.Length && (language.IsLetter(text[end]) || (end > start && SpellingModel.IsInvisible(text[end]))))
                end++;
            if (end > start)
                total += language.SpellingModel.Of(text[start..end]);
        }

        double mostFaults = Math.Max(2, MostFaults * total.Steps + Deviations * Math.Sqrt(UsualFaults * total.Steps));
        return IsOver(total.Bits, total.Steps, MostBits) || total.Faults > mostFaults ? total.Steps : 0;
    }

    /// <summary>Short words and those with digits are left out, for the sake of formulas, tables and keys.</summary>
    private int CountInLatin(string text)
    {
        var cost = new TextCost(english, english);
        var words = text.Split().Where(word => word.Count(Characters.IsLatin) > 2 && !word.Any(char.IsDigit)).ToList();
        int steps = words.Sum(word => word.Length + 1);
        return IsOver(words.Sum(word => cost.Of(word)), steps, MostLatinBits) ? steps : 0;
    }

    private static bool IsOver(double bits, int steps, double mostBits) =>
        bits > mostBits * steps + Deviations * BitsDeviation * Math.Sqrt(steps);

    /// <summary>Needs no model, so it serves any script. Each fault is laid to the block of the letter before it.</summary>
    private static int CountBroken(ReadOnlySpan<char> text)
    {
        const int BlockBits = 7;
        Span<int> letters = stackalloc int[(char.MaxValue + 1) >> BlockBits];
        Span<int> faults = stackalloc int[letters.Length];
        int block = 0;
        for (int at = 0; at < text.Length; at++)
        {
            if (char.IsLetter(text[at]) || IsMark(text[at]))
            {
                block = Characters.IsLatin(text[at]) || Characters.IsAccent(text[at]) ? 0 : text[at] >> BlockBits;
                letters[block]++;
            }

            faults[block] += IsBroken(text.OrSpace(at - 1), text[at], text.OrSpace(at + 1)) ? 1 : 0;
        }

        int count = 0;
        for (block = 0; block < letters.Length; block++)
            count += faults[block] > MostBrokenShare * letters[block] + 1 ? letters[block] + faults[block] : 0;
        return count;
    }

    /// <summary>A glyph with no character, or a mark with no letter. A private character beside a space may be only a bullet.</summary>
    private static bool IsBroken(char before, char character, char after) =>
        character == '\uFFFD'
        || (char.IsControl(character) && !char.IsWhiteSpace(character))
        || (char.GetUnicodeCategory(character) == UnicodeCategory.PrivateUse && !char.IsWhiteSpace(before) && !char.IsWhiteSpace(after))
        || (IsMark(character) && char.IsWhiteSpace(before));

    private static bool IsMark(char character) =>
        char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
