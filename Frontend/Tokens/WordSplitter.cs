using System.Text;
using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.Tokens;

/// <summary>Cleans a run of letters and divides it into words, reusing its buffers.</summary>
internal sealed class WordSplitter
{
    private readonly CleanText clean = new();
    private readonly List<int> ends = [];

    /// <summary>Each word's clean spelling, and its place in the text.</summary>
    public List<(string Text, int Start, int End)> Words { get; } = [];

    public void Split(ReadOnlySpan<char> text, int start, int end, Language language, IUserWords userWords)
    {
        clean.Clear();
        ends.Clear();
        Words.Clear();
        language.Clean(text[start..end], clean);
        if (clean.Length > 0)
            language.Segment(clean.Span, userWords, ends);
        int first = 0;
        foreach (int last in ends)
        {
            var word = clean.Span[first..last].Trim('\u200B');
            int from = first == 0 ? start : start + clean.SourceOf(first);
            int to = last == clean.Length ? end : start + clean.SourceOf(last);
            while (from < to && IsInvisible(text[from]))
                from++;
            while (to > from && IsInvisible(text[to - 1]))
                to--;
            if (!word.IsEmpty)
                Words.Add((word.ToString(), from, to));
            first = last;
        }
    }

    private static bool IsInvisible(char character) => Rune.TryCreate(character, out var rune) && Characters.IsInvisible(rune);
}
