using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.OldFonts;

/// <summary>How surprising each letter of a language is after the two before it, in bits.</summary>
internal sealed class SpellingModel
{
    public const string FileName = "spelling.model";
    public const string FileKind = "spelling model";
    public const int FormatVersion = 1;
    public const double StepsInBit = 8;

    /// <summary>The alphabet starts with the edge of a word, and a place for every letter that it lacks.</summary>
    public const int Edge = 0;
    public const int Unknown = 1;

    /// <summary>A step this dear is all but absent from real text.</summary>
    private const int FaultBits = 14;

    private readonly int size;
    private readonly ushort[] placeOfLetter;
    private readonly MappedArray<ushort> rowOfPair;
    private readonly MappedArray<byte> costs;

    public SpellingModel(DataFolder data)
    {
        var file = data.OpenModel(FileName, FileKind, FormatVersion);
        var alphabet = file.Array<char>("alphabet").Span;
        rowOfPair = file.Array<ushort>("rows");
        costs = file.Array<byte>("costs");
        size = alphabet.Length;
        if (size <= Unknown || rowOfPair.Length != size * size
            || rowOfPair.Span.ContainsAnyInRange((ushort)(costs.Length / size), ushort.MaxValue))
            throw file.Damaged("its tables do not fit its alphabet");

        placeOfLetter = new ushort[alphabet[^1] + 1];
        for (int place = Unknown + 1; place < size; place++)
        {
            foreach (char letter in (ReadOnlySpan<char>)[alphabet[place], char.ToUpperInvariant(alphabet[place])])
            {
                if (letter < placeOfLetter.Length)
                    placeOfLetter[letter] = (ushort)place;
            }
        }
    }

    /// <summary>Scores a run of letters and its end. Case and invisible characters do not count.</summary>
    public Surprise Of(ReadOnlySpan<char> word)
    {
        var (first, second) = (Edge, Edge);
        var (steps, count, faults) = (0L, 0, 0);
        var rows = rowOfPair.Span;
        var table = costs.Span;
        for (int at = 0; at <= word.Length; at++)
        {
            if (at < word.Length && IsInvisible(word[at]))
                continue;
            int next = at == word.Length ? Edge
                : word[at] < placeOfLetter.Length ? Math.Max(Unknown, (int)placeOfLetter[word[at]]) : Unknown;
            int cost = table[rows[first * size + second] * size + next];
            steps += cost;
            count++;
            faults += cost >= FaultBits * StepsInBit ? 1 : 0;
            (first, second) = (second, next);
        }

        return new Surprise(steps / StepsInBit, count, faults);
    }

    public static bool IsInvisible(char character) => character is (>= '\u200B' and <= '\u200D') or '\u2060' or '\uFEFF';
}

/// <param name="Bits">The cost of all the steps.</param>
/// <param name="Steps">Letters, and ends of words.</param>
/// <param name="Faults">The steps that real text hardly ever takes.</param>
internal readonly record struct Surprise(double Bits, int Steps, int Faults)
{
    public static Surprise operator +(Surprise left, Surprise right) =>
        new(left.Bits + right.Bits, left.Steps + right.Steps, left.Faults + right.Faults);
}
