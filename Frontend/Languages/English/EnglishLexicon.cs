using System.Text;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Languages.English;

/// <summary>
/// CMUdict, searched where it is mapped. Entries are sorted, in blocks. Each starts with a byte that says how many letters (high half)
/// and symbols (low half) it shares with the entry before; its own letters and symbols follow, the last of each with its top bit set.
/// </summary>
internal sealed class EnglishLexicon
{
    public const string FileName = "lexicon.model";
    public const string Kind = "English lexicon";
    public const int Version = 1;
    public const int LongestEntry = 40;
    public const byte Last = 0x80;

    private readonly MappedArray<byte> entries;
    private readonly MappedArray<int> blockStarts;
    private readonly string[] symbols;

    public EnglishLexicon(DataFolder data)
    {
        var file = data.OpenModel(FileName, Kind, Version);
        entries = file.Array<byte>("entries");
        blockStarts = file.Array<int>("blocks");
        symbols = file.Text("symbols").Split(' ');
        if (blockStarts.Span is not [0, .., var end] || end != entries.Length)
            throw file.Damaged("its blocks do not cover its entries");
    }

    /// <summary>The reading of a lower-case word, in the notation of <see cref="EnglishSounds"/>.</summary>
    public string? Find(ReadOnlySpan<char> word)
    {
        Span<byte> key = stackalloc byte[LongestEntry], letters = stackalloc byte[LongestEntry], reading = stackalloc byte[LongestEntry];
        if (!Encoding.ASCII.TryGetBytes(word, key, out int length))
            return null;
        key = key[..length];

        for (var (at, end) = BlockOf(key, letters); at < end;)
        {
            int shared = entries.Span[at++];
            var spelling = Continue(letters, shared >> 4, ref at);
            var codes = Continue(reading, shared & 0xF, ref at);
            if (spelling.SequenceEqual(key))
                return string.Join(' ', Array.ConvertAll(codes.ToArray(), code => symbols[code]));
        }

        return null;
    }

    /// <summary>Reads bytes into a buffer after those that it keeps, and returns the whole.</summary>
    private Span<byte> Continue(Span<byte> buffer, int kept, scoped ref int at)
    {
        var rest = entries.Span[at..];
        int count = 0;
        do
            buffer[kept + count] = (byte)(rest[count] & ~Last);
        while (rest[count++] < Last);
        at += count;
        return buffer[..(kept + count)];
    }

    /// <summary>The last block whose first word is not after the key.</summary>
    private (int Start, int End) BlockOf(ReadOnlySpan<byte> key, Span<byte> buffer)
    {
        var starts = blockStarts.Span;
        int low = 0;
        for (int high = starts.Length - 1; high - low > 1;)
        {
            int middle = (low + high) / 2;
            int first = starts[middle] + 1;
            if (Continue(buffer, 0, ref first).SequenceCompareTo(key) <= 0)
                low = middle;
            else
                high = middle;
        }

        return (starts[low], starts[low + 1]);
    }
}
