namespace SapiVoices.Frontend.Phrasing;

/// <summary>A short list of words, in any case. An entry may be several words, or an ending that starts with a hyphen.</summary>
internal sealed class WordList
{
    private const int MostWordsInEntry = 3;

    private readonly HashSet<string> entries = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> endings = [];

    public WordList(IEnumerable<string> listed)
    {
        foreach (string entry in listed)
        {
            // Without its spaces, an entry matches however the text was segmented.
            if (entry.StartsWith('-'))
                endings.Add(entry[1..]);
            else
                entries.Add(entry.Replace(" ", "", StringComparison.Ordinal));
        }
    }

    public bool Contains(string word) => entries.Contains(word);

    public bool Starts(ReadOnlySpan<string> words)
    {
        for (int count = 1; count <= Math.Min(words.Length, MostWordsInEntry); count++)
        {
            if (Contains(string.Concat(words[..count])))
                return true;
        }

        return false;
    }

    public bool Ends(ReadOnlySpan<string> words)
    {
        for (int count = 1; count <= Math.Min(words.Length, MostWordsInEntry); count++)
        {
            if (Contains(string.Concat(words[^count..])))
                return true;
        }

        return words is [.., var last] && endings.Exists(ending => last.EndsWith(ending, StringComparison.Ordinal));
    }

    public bool OccursIn(ReadOnlySpan<string> words)
    {
        for (int start = 0; start < words.Length && entries.Count > 0; start++)
        {
            if (Starts(words[start..]))
                return true;
        }

        return false;
    }
}
