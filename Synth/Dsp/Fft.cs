using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;

namespace SapiVoices.Synth.Dsp;

/// <summary>
/// A radix-4 Stockham Fourier transform, four values at a time. It is the inner loop of speech, and the
/// managed libraries are scalar. An instance holds scratch space, so it serves one thread.
/// </summary>
internal sealed class Fft
{
    private static readonly float[]?[] TwiddlesByOrder = new float[31][];

    private readonly float[] scratchReal;
    private readonly float[] scratchImaginary;

    /// <param name="size">A power of two, 16 or more.</param>
    public Fft(int size)
    {
        if (size < 16 || !int.IsPow2(size))
            throw new ArgumentOutOfRangeException(nameof(size));
        scratchReal = new float[size];
        scratchImaginary = new float[size];
    }

    public int Size => scratchReal.Length;

    /// <summary>The inverse transform in place, without the division by <see cref="Size"/>.</summary>
    public void Inverse(Span<float> real, Span<float> imaginary) => Forward(imaginary, real);

    public void Forward(Span<float> real, Span<float> imaginary)
    {
        Span<float> fromReal = real[..Size], fromImaginary = imaginary[..Size], toReal = scratchReal, toImaginary = scratchImaginary;
        for (int length = Size, stride = 1; length > 1; length /= 4, stride *= 4)
        {
            if (stride == 1)
                FirstPass(length, ref fromReal[0], ref fromImaginary[0], ref toReal[0], ref toImaginary[0]);
            else if (length == 2)
                LastPassOfTwo(stride, fromReal, fromImaginary, toReal, toImaginary);
            else
                Pass(length, stride, ref fromReal[0], ref fromImaginary[0], ref toReal[0], ref toImaginary[0]);
            Swap(ref fromReal, ref toReal);
            Swap(ref fromImaginary, ref toImaginary);
        }

        if (fromReal == scratchReal)
        {
            fromReal.CopyTo(real);
            fromImaginary.CopyTo(imaginary);
        }
    }

    private static void Swap(ref Span<float> first, ref Span<float> second)
    {
        var kept = first;
        first = second;
        second = kept;
    }

    /// <summary>Six rows of length / 4: the cosine and sine of the first three powers of each root.</summary>
    private static float[] Twiddles(int length)
    {
        if (TwiddlesByOrder[int.Log2(length)] is { } known)
            return known;
        int quarter = length / 4;
        float[] rows = new float[6 * quarter];
        for (int power = 1; power <= 3; power++)
        {
            for (int p = 0; p < quarter; p++)
            {
                var (sine, cosine) = Math.SinCos(-2 * Math.PI * power * p / length);
                rows[(2 * power - 2) * quarter + p] = (float)cosine;
                rows[(2 * power - 1) * quarter + p] = (float)sine;
            }
        }

        return TwiddlesByOrder[int.Log2(length)] = rows;
    }

    private static void FirstPass(int length, ref float xr, ref float xi, ref float yr, ref float yi)
    {
        nuint quarter = (nuint)length / 4;
        ref float w = ref MemoryMarshal.GetArrayDataReference(Twiddles(length));
        for (nuint p = 0; p < quarter; p += 4)
        {
            var (a, b, c, d) = Butterfly(ref xr, ref xi, p, quarter);
            b = b.Times(Vector128.LoadUnsafe(ref w, p), Vector128.LoadUnsafe(ref w, quarter + p));
            c = c.Times(Vector128.LoadUnsafe(ref w, 2 * quarter + p), Vector128.LoadUnsafe(ref w, 3 * quarter + p));
            d = d.Times(Vector128.LoadUnsafe(ref w, 4 * quarter + p), Vector128.LoadUnsafe(ref w, 5 * quarter + p));
            Lanes.StoreTransposed(a.Real, b.Real, c.Real, d.Real, ref Unsafe.Add(ref yr, 4 * p));
            Lanes.StoreTransposed(a.Imaginary, b.Imaginary, c.Imaginary, d.Imaginary, ref Unsafe.Add(ref yi, 4 * p));
        }
    }

    private static void Pass(int length, int stride, ref float xr, ref float xi, ref float yr, ref float yi)
    {
        int quarter = length / 4;
        nuint step = (nuint)stride, apart = (nuint)(quarter * stride);
        float[] w = Twiddles(length);
        for (int p = 0; p < quarter; p++)
        {
            Floats cos1 = Vector128.Create(w[p]), sin1 = Vector128.Create(w[quarter + p]);
            Floats cos2 = Vector128.Create(w[2 * quarter + p]), sin2 = Vector128.Create(w[3 * quarter + p]);
            Floats cos3 = Vector128.Create(w[4 * quarter + p]), sin3 = Vector128.Create(w[5 * quarter + p]);
            for (nuint q = 0; q < step; q += 4)
            {
                var (a, b, c, d) = Butterfly(ref xr, ref xi, (nuint)p * step + q, apart);
                nuint to = 4 * (nuint)p * step + q;
                a.Store(ref yr, ref yi, to);
                b.Times(cos1, sin1).Store(ref yr, ref yi, to + step);
                c.Times(cos2, sin2).Store(ref yr, ref yi, to + 2 * step);
                d.Times(cos3, sin3).Store(ref yr, ref yi, to + 3 * step);
            }
        }
    }

    private static void LastPassOfTwo(int half, Span<float> xr, Span<float> xi, Span<float> yr, Span<float> yi)
    {
        for (nuint q = 0; q < (nuint)half; q += 4)
        {
            Complexes a = Complexes.Load(ref xr[0], ref xi[0], q), b = Complexes.Load(ref xr[0], ref xi[0], q + (nuint)half);
            (a + b).Store(ref yr[0], ref yi[0], q);
            (a - b).Store(ref yr[0], ref yi[0], q + (nuint)half);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Quartet Butterfly(ref float xr, ref float xi, nuint at, nuint apart)
    {
        Complexes a = Complexes.Load(ref xr, ref xi, at), b = Complexes.Load(ref xr, ref xi, at + apart);
        Complexes c = Complexes.Load(ref xr, ref xi, at + 2 * apart), d = Complexes.Load(ref xr, ref xi, at + 3 * apart);
        Complexes evenSum = a + c, evenDifference = a - c, oddSum = b + d;
        var turned = new Complexes(b.Imaginary - d.Imaginary, d.Real - b.Real);
        return new Quartet(evenSum + oddSum, evenDifference + turned, evenSum - oddSum, evenDifference - turned);
    }

    private readonly record struct Quartet(Complexes A, Complexes B, Complexes C, Complexes D);
}
