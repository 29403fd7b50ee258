using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Segmentation;

namespace SapiVoices.Frontend.Repairs;

/// <summary>Says which of two spellings a writer more likely meant, by its letters and, without spaces, by the words it makes.</summary>
internal sealed class SpellingJudge(Language language, WordSegmenter? segmenter = null)
{
    /// <summary>How far on either side of a change its words can reach.</summary>
    private const int WordReach = 14;

    private const int LetterReach = 3;

    // What words add to the bits of their letters. The segmenter's score of a known word rises with its frequency.
    private const double BitsForWord = 2;
    private const double BitsForUnknownWord = 8;
    private const double BitsForUnknownLetter = 2.5;
    private const double BitsForScore = -0.06;

    /// <summary>The bits that an edit saves.</summary>
    public double Gain(ReadOnlySpan<char> text, Edit edit)
    {
        var (from, to) = Around(text, edit.Start, edit.End, WordReach);
        return Cost(text[from..to]) - Cost(string.Concat(text[from..edit.Start], edit.With, text[edit.End..to]));
    }

    /// <summary>The same by the nearest letters alone, which is quick enough to ask everywhere.</summary>
    public double LetterGain(ReadOnlySpan<char> text, Edit edit)
    {
        var (from, to) = Around(text, edit.Start, edit.End, LetterReach);
        return Bits(text[from..to]) - Bits(string.Concat(text[from..edit.Start], edit.With, text[edit.End..to]));
    }

    /// <summary>The range of the word that holds a letter, if the segmenter knows that word.</summary>
    public (int Start, int End)? KnownWordAt(ReadOnlySpan<char> text, int index)
    {
        var (from, to) = Around(text, index, index + 1, WordReach);
        var clean = Clean(text[from..to]);
        var word = segmenter!.Find(clean.Span).FindLast(word => from + clean.SourceOf(word.Start) <= index);
        return word.IsKnown ? (from + clean.SourceOf(word.Start), word.End < clean.Length ? from + clean.SourceOf(word.End) : to) : null;
    }

    /// <summary>The same for the letter that an edit starts with or leaves in its place, in the text as it would then be.</summary>
    public (int Start, int End)? KnownWordAfter(ReadOnlySpan<char> text, Edit edit)
    {
        var (from, to) = Around(text, edit.Start, edit.End, WordReach);
        var word = KnownWordAt(string.Concat(text[from..edit.Start], edit.With, text[edit.End..to]), edit.Start - from);
        return word is var (start, end) ? (from + start, from + end) : null;
    }

    /// <summary>The bits of a text's letters as they would be read. What parts their runs costs nothing.</summary>
    private double Cost(ReadOnlySpan<char> text)
    {
        double bits = 0;
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            end = start + Around(text[start..], 0, 0, text.Length).To;
            if (Clean(text[start..end]) is { Length: > 0 } clean)
                bits += Bits(clean.Span) + (segmenter?.Find(clean.Span).Sum(Cost) ?? 0);
        }

        return bits;
    }

    private static double Cost(FoundWord word) =>
        BitsForWord + (word.IsKnown ? BitsForScore * word.Score : BitsForUnknownWord + (BitsForUnknownLetter * word.Length));

    private double Bits(ReadOnlySpan<char> letters) => language.SpellingModel.Of(letters).Bits;

    private CleanText Clean(ReadOnlySpan<char> letters)
    {
        var clean = new CleanText();
        language.Clean(letters, clean);
        return clean;
    }

    private (int From, int To) Around(ReadOnlySpan<char> text, int start, int end, int reach)
    {
        var (from, to) = (start, end);
        while (from > Math.Max(0, start - reach) && Continues(text[from - 1]))
            from--;
        while (to < Math.Min(text.Length, end + reach) && Continues(text[to]))
            to++;
        return (from, to);
    }

    private bool Continues(char character) => language.IsLetter(character) || character is '\u200C' or '\u200D';
}

/// <summary>Other characters for a range of a text.</summary>
internal readonly record struct Edit(int Start, int Length, string With)
{
    public int End => Start + Length;
}
