using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.OldFonts;

/// <summary>Finds the words that make far better sense through one of a language's old fonts than as they stand.</summary>
internal sealed class OldFontFinder(Language language, Language english)
{
    /// <summary>The bits that converting a stretch must save, where nothing but the text speaks for it.</summary>
    private const double ClearGain = 22;

    /// <summary>Taken from the gain for each character, or a long text in a third language would add up to a clear one.</summary>
    private const double Handicap = 0.3;

    /// <summary>The price of changing font within a line, which keeps short words with their neighbours.</summary>
    private const double SwitchBits = 8;

    /// <summary>Nonsense may become cheaper nonsense; real text costs less than this for each character.</summary>
    private const double MostBitsForCharacter = 5.2;

    private const int MostWordsForTelltale = 40;

    /// <summary>No stretch is clear unless, as Latin text, it costs this much more than the usual bits for each character.</summary>
    private const double OddExcess = 10;

    private const double UsualBits = 4.3;

    private readonly TextCost cost = new(language, english);

    /// <summary>The stretches of a line or paragraph that are clearly in an old font, in order. Takes linear time.</summary>
    public IReadOnlyList<OldFontStretch> Find(ReadOnlySpan<char> text)
    {
        if (language.OldFonts.Count == 0 || !HasOddWords(text))
            return [];
        List<OldFontStretch> best = [];
        foreach (var font in language.OldFonts)
        {
            if (font.Telltales.Length > 0 && !text.ContainsAny(font.Telltales))
                continue;
            var clear = Stretches(text, font).FindAll(stretch => stretch.IsClear);
            if (clear.Sum(stretch => stretch.Gain) > best.Sum(stretch => stretch.Gain))
                best = clear;
        }

        return best;
    }

    /// <summary>Every stretch that is likelier in the font and makes sense in it, however slight the evidence.</summary>
    public List<OldFontStretch> Stretches(ReadOnlySpan<char> text, OldFont font)
    {
        var words = Weigh(text, font);
        bool[] isInFont = BestPath(words);
        var stretches = new List<OldFontStretch>();
        for (int first = 0, end; first < words.Count; first = end + 1)
        {
            end = Array.IndexOf(isInFont, false, first) is >= 0 and var next ? next : words.Count;
            var run = words[first..end];
            if (run.Count == 0 || run.Sum(word => word.Bits) > MostBitsForCharacter * run.Sum(word => word.Characters))
                continue;
            bool isTold = font.Telltales.Length == 0 || run.Count(word => word.IsTelltale) * MostWordsForTelltale >= run.Count;
            double gain = run.Sum(word => word.Gain);
            stretches.Add(new OldFontStretch(run[0].Range.Start..run[^1].Range.End, font, gain, isTold && gain >= ClearGain));
        }

        return stretches;
    }

    /// <summary>Spares the language's own script, and most English, the cost of trying each font.</summary>
    private bool HasOddWords(ReadOnlySpan<char> text)
    {
        var (excess, hasOddWord) = (0.0, false);
        foreach (var range in text.SplitAny(ReadOnlySpan<char>.Empty))
        {
            var word = text[range];
            double bits = HasOwnLetter(word) ? 0 : cost.Of(word);
            excess = Math.Max(0, excess + bits - (word.IsEmpty ? 0 : UsualBits * (word.Length + 1)));
            hasOddWord = excess > 0 && (hasOddWord || (word.Length > 2 && bits > 5 * word.Length + 2));
            if (hasOddWord && excess >= OddExcess)
                return true;
        }

        return false;
    }

    private bool HasOwnLetter(ReadOnlySpan<char> word)
    {
        foreach (char character in word)
        {
            if (language.IsLetter(character))
                return true;
        }

        return false;
    }

    private List<WeighedWord> Weigh(ReadOnlySpan<char> text, OldFont font)
    {
        var words = new List<WeighedWord>();
        var converted = new CleanText();
        foreach (var range in text.SplitAny(ReadOnlySpan<char>.Empty))
        {
            var word = text[range];
            if (word.IsEmpty)
                continue;
            converted.Clear();
            font.Convert(word, converted);
            double bits = cost.Of(converted.Span);
            double gain = HasOwnLetter(word) ? -2 * ClearGain : cost.Of(word) - bits - Handicap * word.Length;
            // Numbers and signs alone are no evidence either way.
            if (!HasOwnLetter(converted.Span) && !word.ContainsAnyInRange('a', 'z'))
                gain = 0;
            // An accented word of another language is converted only in part.
            if (converted.Span.ContainsAnyInRange('a', 'z') || converted.Span.ContainsAnyInRange('ß', 'ɏ'))
                gain = Math.Min(gain, -SwitchBits);
            bool isBracketed = word.TrimEnd(".,:;") is ['[', .., ']'] or ['{', .., '}'];
            bool isTelltale = gain > SwitchBits && word.ContainsAny(font.Telltales) && !isBracketed;
            words.Add(new WeighedWord(range, gain, bits, converted.Length + 1, isTelltale));
        }

        return words;
    }

    /// <summary>The Viterbi path through two states: as it stands, and in the font.</summary>
    private static bool[] BestPath(List<WeighedWord> words)
    {
        // How far the best path that ends in the font is ahead of the best that does not, after each word.
        double[] leads = new double[words.Count];
        for (int i = 0; i < leads.Length; i++)
            leads[i] = words[i].Gain + (i == 0 ? 0 : Math.Clamp(leads[i - 1], -SwitchBits, SwitchBits));

        bool[] isInFont = new bool[words.Count];
        for (int i = leads.Length - 1; i >= 0; i--)
            isInFont[i] = leads[i] > (i == leads.Length - 1 ? 0 : isInFont[i + 1] ? -SwitchBits : SwitchBits);
        return isInFont;
    }

    private readonly record struct WeighedWord(Range Range, double Gain, double Bits, int Characters, bool IsTelltale);
}

/// <param name="Range">Whole words of the text.</param>
/// <param name="Font">Converts them.</param>
/// <param name="Gain">The bits that converting saves.</param>
/// <param name="IsClear">Whether the text alone is evidence enough.</param>
internal readonly record struct OldFontStretch(Range Range, OldFont Font, double Gain, bool IsClear);
