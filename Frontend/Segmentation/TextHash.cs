namespace SapiVoices.Frontend.Segmentation;

/// <summary>The hash that segmentation models are keyed by. Changing it changes their format.</summary>
internal static class TextHash
{
    /// <summary>Continues a hash, so that all the words from one start cost one pass.</summary>
    public static ulong Extend(ulong hash, ReadOnlySpan<char> text)
    {
        foreach (char character in text)
            hash = Combine(hash, character);
        return hash;
    }

    public static ulong Of(ReadOnlySpan<char> text) => Extend(0, text);

    public static ulong Combine(ulong hash, ulong value)
    {
        hash = (hash + value + 1) * 0x9E3779B97F4A7C15;
        return hash ^ (hash >> 29);
    }

    /// <summary>Spreads hashes evenly over a table of any size.</summary>
    public static int Slot(ulong hash, int slots) => (int)(((hash >> 32) * (uint)slots) >> 32);
}
