using SapiVoices.Frontend.Learning;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.LetterToSound;

/// <summary>One way to read one letter.</summary>
/// <param name="Start">Where its symbols start in <see cref="LabelSet.Chunks"/>.</param>
/// <param name="Length">How many symbols it has; none for a silent letter.</param>
/// <param name="Shape">Shared by labels that differ only in their letter's own sound, so that what one letter learns helps the others.</param>
/// <param name="Opening">Shared by labels that start with the same symbol; 0 if silent.</param>
internal readonly record struct Label(int Start, short Length, byte Shape, byte Opening);

/// <summary>The readings that each letter may have. Label 0 is the silence of word ends and unknown letters.</summary>
/// <param name="Symbols">Phones and any other marks that the model writes.</param>
/// <param name="SymbolClasses">For each symbol, what the search remembers of it; 0 for nothing.</param>
/// <param name="Letters">In order.</param>
/// <param name="FirstLabels">Each letter's first label, then the number of labels.</param>
/// <param name="Labels">Grouped by letter.</param>
/// <param name="Chunks">The labels' symbols, end to end.</param>
internal sealed record LabelSet(string[] Symbols, byte[] SymbolClasses, char[] Letters, int[] FirstLabels, Label[] Labels, ushort[] Chunks)
{
    public const int Shapes = 48;
    public const int Openings = 64;

    public static LabelSet Read(ModelFile file)
    {
        var set = new LabelSet(
            file.Text("symbols").Split('\n'),
            file.Array<byte>("symbol-classes").Span.ToArray(),
            file.Array<char>("letters").Span.ToArray(),
            file.Array<int>("first-labels").Span.ToArray(),
            file.Array<Label>("labels").Span.ToArray(),
            file.Array<ushort>("chunks").Span.ToArray());
        return set.IsConsistent() ? set : throw file.Damaged("its labels do not fit together");
    }

    public void Write(ModelFileWriter file) => file
        .Add("symbols", string.Join('\n', Symbols))
        .Add<byte>("symbol-classes", SymbolClasses)
        .Add<char>("letters", Letters)
        .Add<int>("first-labels", FirstLabels)
        .Add<Label>("labels", Labels)
        .Add<ushort>("chunks", Chunks);

    /// <summary>The labels of the letter at a position, which may be the word's end.</summary>
    public (int First, int Count) ChoicesAt(string word, int position)
    {
        int letter = position < word.Length ? Letters.AsSpan().IndexOf(word[position]) : -1;
        return letter < 0 ? (0, 1) : (FirstLabels[letter], FirstLabels[letter + 1] - FirstLabels[letter]);
    }

    public ReadOnlySpan<ushort> ChunkOf(int label) => Chunks.AsSpan(Labels[label].Start, Labels[label].Length);

    private bool IsConsistent()
    {
        if (SymbolClasses.Length != Symbols.Length || FirstLabels.Length != Letters.Length + 1 || FirstLabels[0] != 1 || FirstLabels[^1] != Labels.Length)
            return false;
        for (int letter = 0; letter < Letters.Length; letter++)
        {
            if (FirstLabels[letter + 1] - FirstLabels[letter] is < 1 or > WeightTable.LongestRow)
                return false;
        }

        foreach (var label in Labels)
        {
            if (label.Start < 0 || label.Length < 0 || label.Start > Chunks.Length - label.Length || label.Shape >= Shapes || label.Opening >= Openings)
                return false;
        }

        return !Chunks.AsSpan().ContainsAnyExceptInRange((ushort)0, (ushort)(Symbols.Length - 1));
    }
}
