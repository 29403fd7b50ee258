using System.Runtime.CompilerServices;

namespace SapiVoices.Frontend.Learning;

/// <summary>Names a feature by hashing its parts. Trained models depend on these exact values.</summary>
internal static class FeatureHash
{
    /// <summary>Adds a part to a hash. Start from a small number that tells one kind of feature from another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Mix(uint hash, int part)
    {
        ulong product = (((ulong)(uint)part << 32 | hash) ^ 0x243F6A8885A308D3) * 0x9E3779B97F4A7C15;
        return (uint)((product ^ product >> 29) * 0xBF58476D1CE4E5B9 >> 32);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Mix(uint hash, int first, int second) => Mix(Mix(hash, first), second);

    public static uint Mix(uint hash, ReadOnlySpan<char> text)
    {
        foreach (char character in text)
            hash = Mix(hash, character);
        return hash;
    }
}
