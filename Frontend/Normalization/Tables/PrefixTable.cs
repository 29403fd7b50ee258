namespace SapiVoices.Frontend.Normalization.Tables;

/// <summary>Finds the keys that a text starts with, however the text is composed. A key may have several values.</summary>
internal sealed class PrefixTable<T>
{
    // Nodes of a trie are numbered, with 0 as the root.
    private readonly Dictionary<long, int> edges = [];
    private readonly Dictionary<int, List<T>> values = [];

    public void Add(string key, T value)
    {
        foreach (string spelling in Spellings.Of(key))
        {
            int node = 0;
            foreach (char character in spelling)
            {
                long edge = Edge(node, character);
                if (!edges.TryGetValue(edge, out node))
                    edges[edge] = node = edges.Count + 1;
            }

            values.TryAdd(node, []);
            values[node].Add(value);
        }
    }

    public bool HasPrefixOf(ReadOnlySpan<char> text)
    {
        for (int node = 0, length = 0; Step(text, ref node, ref length);)
        {
            if (values.ContainsKey(node))
                return true;
        }

        return false;
    }

    public bool Contains(ReadOnlySpan<char> key)
    {
        for (int node = 0, length = 0; Step(key, ref node, ref length);)
        {
            if (length == key.Length)
                return values.ContainsKey(node);
        }

        return false;
    }

    /// <summary>The longest keys come first, and the values of one key in the order they were added.</summary>
    public IReadOnlyList<(int Length, T Value)> Matches(ReadOnlySpan<char> text)
    {
        List<(int, T)>? matches = null;
        for (int node = 0, length = 0; Step(text, ref node, ref length);)
        {
            if (!values.TryGetValue(node, out var found))
                continue;
            matches ??= [];
            for (int i = 0; i < found.Count; i++)
                matches.Insert(i, (length, found[i]));
        }

        return matches ?? (IReadOnlyList<(int, T)>)[];
    }

    private static long Edge(int node, char character) => ((long)node << 16) | character;

    /// <summary>Follows one character, passing over an invisible one, or the space that some put after an inner dot.</summary>
    private bool Step(ReadOnlySpan<char> text, ref int node, ref int length)
    {
        if (length > 0 && length < text.Length && (CharacterClass.IsInvisible(text[length]) || (text[length] == ' ' && text[length - 1] == '.')))
            length++;
        return length < text.Length && edges.TryGetValue(Edge(node, text[length++]), out node);
    }
}
