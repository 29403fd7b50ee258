using System.Runtime.InteropServices;

namespace SapiVoices.Frontend.Languages;

/// <summary>A canonical spelling that remembers where each character came from.</summary>
internal sealed class CleanText
{
    private readonly List<char> characters = [];
    private readonly List<int> sources = [];

    public int Length => characters.Count;

    public ReadOnlySpan<char> Span => CollectionsMarshal.AsSpan(characters);

    /// <summary>Adds a character. Sources never decrease, so the marks of a reordered cluster all give the cluster's start.</summary>
    public void Append(char character, int source)
    {
        characters.Add(character);
        sources.Add(source);
    }

    /// <summary>The index, in the run that was cleaned, of the character at <paramref name="index"/>.</summary>
    public int SourceOf(int index) => sources[index];

    public void Clear()
    {
        characters.Clear();
        sources.Clear();
    }

    public override string ToString() => Span.ToString();
}
