using System.Text;
using SapiVoices.Frontend.Dictionaries;

namespace SapiVoices.Frontend.Languages;

/// <summary>
/// Text under repair, which remembers where each character came from.
/// Replacements are made from left to right, and take effect together at <see cref="Commit"/>.
/// </summary>
internal sealed class Draft(string text)
{
    private const int CharactersForDoubt = 24;

    /// <summary>Shorter headwords turn up by chance in damaged text.</summary>
    private const int ShortestKeptWord = 3;

    private readonly List<(int Start, int Length, string With)> replacements = [];
    private int[]? sources;
    private int weighed;

    public string Text { get; private set; } = text;

    /// <summary>The user has said how to read these, so a replacement inside one is ignored.</summary>
    public List<IUserWords> UserWords { get; } = [];

    /// <summary>Where an index of the text, up to its length, lies in the text as it first was. It never decreases.</summary>
    public int SourceOf(int index) => sources?[index] ?? index;

    /// <summary>The new characters share the old ones' place evenly. A replacement that overlaps an earlier one is ignored.</summary>
    public void Replace(int start, int length, string with)
    {
        if ((replacements is not [.., var last] || last.Start + last.Length <= start) && !AltersUserWord(start, length))
            replacements.Add((start, length, with));
    }

    /// <summary>Counts a doubtful spelling that is about to be weighed. No real text has so many, and the limit bounds the time.</summary>
    public bool MayWeighAnother() => weighed++ < CharactersForDoubt + (Text.Length / CharactersForDoubt);

    public void Commit()
    {
        if (replacements.Count == 0)
            return;
        var repaired = new StringBuilder(Text.Length);
        var places = new List<int>(Text.Length + 1);
        int done = 0;
        replacements.Add((Text.Length, 0, ""));
        foreach (var (start, length, with) in replacements)
        {
            repaired.Append(Text, done, start - done).Append(with);
            for (; done < start; done++)
                places.Add(SourceOf(done));
            for (int i = 0; i < with.Length; i++)
                places.Add(SourceOf(start + (int)((long)i * length / with.Length)));
            done += length;
        }

        places.Add(SourceOf(Text.Length));
        replacements.Clear();
        Text = repaired.ToString();
        sources = [.. places];
    }

    private bool AltersUserWord(int start, int length)
    {
        int end = start + length;
        for (int at = Math.Max(0, end - DictionaryFile.LongestHeadword); at <= start && UserWords.Count > 0; at++)
        {
            foreach (var words in UserWords)
            {
                if (words.LongestPrefix(Text.AsSpan(at)) is >= ShortestKeptWord and var found && at + found >= end)
                    return true;
            }
        }

        return false;
    }
}
