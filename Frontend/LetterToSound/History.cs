namespace SapiVoices.Frontend.LetterToSound;

/// <summary>What the search remembers of the reading so far. The newest item of each list is in its lowest bits.</summary>
/// <param name="Labels">The last four labels, 16 bits each.</param>
/// <param name="Symbols">The last four symbols written, 16 bits each.</param>
/// <param name="Classes">The last four remembered symbol classes, 8 bits each.</param>
/// <param name="ClassesSeen">A bit for every class that has occurred.</param>
internal readonly record struct History(ulong Labels, ulong Symbols, uint Classes, uint ClassesSeen)
{
    public History After(int label, LabelSet labels)
    {
        var (symbols, classes, seen) = (Symbols, Classes, ClassesSeen);
        foreach (ushort symbol in labels.ChunkOf(label))
        {
            symbols = symbols << 16 | (symbol + 1u);
            if (labels.SymbolClasses[symbol] is > 0 and var symbolClass)
            {
                classes = classes << 8 | symbolClass;
                seen |= 1u << symbolClass;
            }
        }

        return new History(Labels << 16 | (uint)label, symbols, classes, seen);
    }
}
