using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;

namespace SapiVoices.Synth.Dsp;

/// <summary>Four complex numbers. Speech uses only 128-bit arithmetic without fused steps, so every processor gives the same samples.</summary>
internal readonly record struct Complexes(Floats Real, Floats Imaginary)
{
    /// <summary>Adding this pushes a value's fraction out of the mantissa, and leaves the nearest whole number in its low bits.</summary>
    private static Floats Rounder => Vector128.Create(12582912f);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes operator +(Complexes a, Complexes b) => new(a.Real + b.Real, a.Imaginary + b.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes operator -(Complexes a, Complexes b) => new(a.Real - b.Real, a.Imaginary - b.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes Load(ref float real, ref float imaginary, nuint at) =>
        new(Vector128.LoadUnsafe(ref real, at), Vector128.LoadUnsafe(ref imaginary, at));

    /// <summary>Magnitude 2^<paramref name="octaves"/> at an angle in whole turns, to within 0.2%.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complexes FromLogPolar(Floats octaves, Floats turns)
    {
        Floats whole = octaves + Rounder, part = octaves - (whole - Rounder);
        Floats power = Vector128.Create(1f) + part * (Vector128.Create(0.69328f) + part * (Vector128.Create(0.24221f) + part * 0.05501f));
        Floats magnitude = (power.AsInt32() + (whole.AsInt32() << 23)).AsSingle();

        Floats angle = turns - (turns + Rounder - Rounder), square = angle * angle;
        Floats cosine = Vector128.Create(0.998565f) + square * (Vector128.Create(-19.5526f) + square * (Vector128.Create(61.1056f) + square * -59.5748f));
        Floats sine = angle * (Vector128.Create(6.27855f) + square * (Vector128.Create(-41.091f) + square * (Vector128.Create(77.9079f) + square * -56.0345f)));
        return new Complexes(magnitude * cosine, magnitude * sine);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Complexes Times(Floats real, Floats imaginary) => new(Real * real - Imaginary * imaginary, Real * imaginary + Imaginary * real);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(ref float real, ref float imaginary, nuint at)
    {
        Real.StoreUnsafe(ref real, at);
        Imaginary.StoreUnsafe(ref imaginary, at);
    }
}
