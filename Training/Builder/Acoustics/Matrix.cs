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

    /// <summary>Sets <paramref name="product"/> (rows by columns) to left times <paramref name="right"/> (depth by columns).</summary>
    /// <param name="left">Rows by depth, or depth by rows if <paramref name="transposed"/>.</param>
    /// <param name="transposed">How <paramref name="left"/> is laid out.</param>
    /// <param name="right">The right factor.</param>
    /// <param name="product">Receives the result.</param>
    /// <param name="shape">The three sizes.</param>
    public static void Multiply(float[] left, bool transposed, float[] right, float[] product, (int Rows, int Depth, int Columns) shape)
    {
        var (rows, depth, columns) = shape;
        if (rows % RowBlock != 0 || columns % ColumnBlock != 0 || left.Length < rows * depth || right.Length < depth * columns || product.Length < rows * columns)
            throw new ArgumentException("The matrices do not fit the shape.", nameof(shape));
        var (rowStep, depthStep) = transposed ? (1, rows) : (depth, 1);
        for (int column = 0; column < columns; column += 2 * Floats.Count)
        {
            for (int row = 0; row < rows; row += RowBlock)
                Block(ref left[row * rowStep], rowStep, depthStep, ref right[column], ref product[row * columns + column], depth, columns);
        }
    }

    private static void Block(ref float left, nint rowStep, nint depthStep, ref float right, ref float product, int depth, nint columns)
    {
        Floats a0 = default, a1 = default, b0 = default, b1 = default, c0 = default, c1 = default;
        Floats d0 = default, d1 = default, e0 = default, e1 = default, f0 = default, f1 = default;
        for (int k = 0; k < depth; k++)
        {
            ref float across = ref Unsafe.Add(ref right, k * columns), down = ref Unsafe.Add(ref left, k * depthStep);
            Floats first = Vector.LoadUnsafe(ref across), second = Vector.LoadUnsafe(ref across, (nuint)Floats.Count);
            Accumulate(down, first, second, ref a0, ref a1);
            Accumulate(Unsafe.Add(ref down, rowStep), first, second, ref b0, ref b1);
            Accumulate(Unsafe.Add(ref down, 2 * rowStep), first, second, ref c0, ref c1);
            Accumulate(Unsafe.Add(ref down, 3 * rowStep), first, second, ref d0, ref d1);
            Accumulate(Unsafe.Add(ref down, 4 * rowStep), first, second, ref e0, ref e1);
            Accumulate(Unsafe.Add(ref down, 5 * rowStep), first, second, ref f0, ref f1);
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
