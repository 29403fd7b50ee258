using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Floats = System.Runtime.Intrinsics.Vector128<float>;

namespace SapiVoices.Synth.Dsp;

/// <summary>Rearranges the lanes of vectors.</summary>
internal static class Lanes
{
    /// <summary>Alternates the values of two vectors: a0 b0 a1 b1, then a2 b2 a3 b3.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Floats Low, Floats High) Interleave(Floats a, Floats b) => Sse.IsSupported
        ? (Sse.UnpackLow(a, b), Sse.UnpackHigh(a, b))
        : (Vector128.Create(a[0], b[0], a[1], b[1]), Vector128.Create(a[2], b[2], a[3], b[3]));

    /// <summary>Stores sixteen values: the first of each vector, then the second of each, and so on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreTransposed(Floats a, Floats b, Floats c, Floats d, ref float target)
    {
        var (lowAc, highAc) = Interleave(a, c);
        var (lowBd, highBd) = Interleave(b, d);
        var (first, second) = Interleave(lowAc, lowBd);
        var (third, fourth) = Interleave(highAc, highBd);
        first.StoreUnsafe(ref target);
        second.StoreUnsafe(ref target, 4);
        third.StoreUnsafe(ref target, 8);
        fourth.StoreUnsafe(ref target, 12);
    }

    /// <summary>NativeAOT compiles the portable shuffle to a slow loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Pick(Floats values, Vector128<byte> picks) =>
        (Ssse3.IsSupported ? Ssse3.Shuffle(values.AsByte(), picks) : Vector128.Shuffle(values.AsByte(), picks)).AsSingle();
}

/// <summary>Five neighbouring values, as the first four and the rise from each to the next.</summary>
internal readonly record struct Ramps(Floats Starts, Floats Rises)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ramps From(ref float values) => new(Vector128.LoadUnsafe(ref values), Vector128.LoadUnsafe(ref values, 1) - Vector128.LoadUnsafe(ref values));

    /// <summary>Reads four points between the values. <paramref name="picks"/> gives the bytes of the ramp that each lies on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Floats At(Vector128<byte> picks, Floats fractions) => Lanes.Pick(Starts, picks) + fractions * Lanes.Pick(Rises, picks);
}
