namespace SapiVoices.Frontend.Segmentation;

/// <summary>An open hash table of word scores. A slot holds part of a word's hash and its score, and no spelling.</summary>
internal static class WordScores
{
    private const int ScoreBits = 11;
    private const uint ScoreMask = (1 << ScoreBits) - 1;
    private const int Zero = 1 << (ScoreBits - 1);

    /// <summary>A table with room for so many words.</summary>
    public static uint[] Create(int words) => new uint[(words * 3 / 2) + 1];

    public static void Set(Span<uint> table, ulong hash, int score) =>
        table[Find(table, hash)] = Fingerprint(hash) | (uint)Math.Clamp(score + Zero, 1, ScoreMask);

    public static bool TryGet(ReadOnlySpan<uint> table, ulong hash, out int score)
    {
        uint slot = table[Find(table, hash)];
        score = (int)(slot & ScoreMask) - Zero;
        return slot != 0;
    }

    private static uint Fingerprint(ulong hash) => (uint)hash & ~ScoreMask;

    private static int Find(ReadOnlySpan<uint> table, ulong hash)
    {
        int at = TextHash.Slot(hash, table.Length);
        while (table[at] != 0 && (table[at] & ~ScoreMask) != Fingerprint(hash))
            at = at + 1 == table.Length ? 0 : at + 1;
        return at;
    }
}
