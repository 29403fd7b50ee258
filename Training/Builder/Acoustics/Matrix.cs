using System.Numerics;
using System.Runtime.CompilerServices;
using Floats = System.Numerics.Vector<float>;

namespace SapiVoices.Builder.Acoustics;

/// <summary>The matrix product that training spends its time in. A native library would add hundreds of megabytes to the voice builder.</summary>
internal static class Matrix
{
    /// <summary>The product's columns are a multiple of this: two of the widest vectors.</summary>
    public const int ColumnBlock = 32;

    /// <summary>The product's rows are a multiple of this, which fills the vector registers.</summary>
    public const int RowBlock = 6;

    /// <summary>Sets <paramref name="product"/> (rows by columns) to <paramref name="left"/> (rows by depth) times <paramref name="right"/> (depth by columns).</summary>
    public static void Multiply(float[] left, float[] right, float[] product, int rows, int depth, int columns)
    {
        if (rows % RowBlock != 0 || columns % ColumnBlock != 0 || left.Length < rows * depth || right.Length < depth * columns || product.Length < rows * columns)
            throw new ArgumentException("The matrices do not fit their sizes.");

        // A strip of the right factor is copied together, since its scattered rows would evict each other from the cache.
        Span<Floats> strip = stackalloc Floats[2 * depth];
        for (int column = 0; column < columns; column += 2 * Floats.Count)
        {
            for (int k = 0; k < depth; k++)
                (strip[2 * k], strip[2 * k + 1]) = (new Floats(right, k * columns + column), new Floats(right, k * columns + column + Floats.Count));
            for (int row = 0; row < rows; row += RowBlock)
                Block(ref left[row * depth], ref strip[0], ref product[row * columns + column], depth, columns);
        }
    }

    public static void Transpose(float[] source, float[] target, int rows, int columns)
    {
        for (int row = 0; row < rows; row += RowBlock)
        {
            ReadOnlySpan<float> block = source.AsSpan(row * columns, RowBlock * columns);
            for (int column = 0; column < columns; column++)
            {
                var line = target.AsSpan(column * rows + row, RowBlock);
                for (int i = 0; i < RowBlock; i++)
                    line[i] = block[i * columns + column];
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Block(ref float left, ref Floats strip, ref float product, nint depth, nint columns)
    {
        Floats a0 = default, a1 = default, b0 = default, b1 = default, c0 = default, c1 = default;
        Floats d0 = default, d1 = default, e0 = default, e1 = default, f0 = default, f1 = default;
        ref float b = ref Unsafe.Add(ref left, depth), c = ref Unsafe.Add(ref b, depth), d = ref Unsafe.Add(ref c, depth);
        ref float e = ref Unsafe.Add(ref d, depth), f = ref Unsafe.Add(ref e, depth);
        for (nint k = 0; k < depth; k++)
        {
            Floats first = strip, second = Unsafe.Add(ref strip, 1);
            strip = ref Unsafe.Add(ref strip, 2);
            Accumulate(Unsafe.Add(ref left, k), first, second, ref a0, ref a1);
            Accumulate(Unsafe.Add(ref b, k), first, second, ref b0, ref b1);
            Accumulate(Unsafe.Add(ref c, k), first, second, ref c0, ref c1);
            Accumulate(Unsafe.Add(ref d, k), first, second, ref d0, ref d1);
            Accumulate(Unsafe.Add(ref e, k), first, second, ref e0, ref e1);
            Accumulate(Unsafe.Add(ref f, k), first, second, ref f0, ref f1);
        }

        Store(a0, a1, ref product);
        Store(b0, b1, ref Unsafe.Add(ref product, columns));
        Store(c0, c1, ref Unsafe.Add(ref product, 2 * columns));
        Store(d0, d1, ref Unsafe.Add(ref product, 3 * columns));
        Store(e0, e1, ref Unsafe.Add(ref product, 4 * columns));
        Store(f0, f1, ref Unsafe.Add(ref product, 5 * columns));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(float factor, Floats first, Floats second, ref Floats firstSum, ref Floats secondSum)
    {
        var factors = new Floats(factor);
        firstSum = Vector.MultiplyAddEstimate(factors, first, firstSum);
        secondSum = Vector.MultiplyAddEstimate(factors, second, secondSum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Floats first, Floats second, ref float row)
    {
        first.StoreUnsafe(ref row);
        second.StoreUnsafe(ref row, (nuint)Floats.Count);
    }
}
