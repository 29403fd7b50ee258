namespace SapiVoices.Builder.Audio;

/// <summary>Reads bits from the most significant down.</summary>
internal sealed class BitReader(byte[] bytes)
{
    private long position;

    /// <summary>Setting it moves to the start of that byte; reading it rounds up to a whole byte.</summary>
    public int BytePosition
    {
        get => (int)((position + 7) / 8);
        set => position = 8L * value;
    }

    /// <exception cref="InvalidDataException">The bytes have run out.</exception>
    public long Read(int bits)
    {
        if (position + bits > 8L * bytes.Length)
            throw new InvalidDataException("It is cut short.");
        long value = 0;
        while (bits > 0)
        {
            int left = 8 - (int)(position & 7), taken = Math.Min(left, bits);
            value = (value << taken) | (uint)((bytes[position >> 3] >> (left - taken)) & ((1 << taken) - 1));
            (position, bits) = (position + taken, bits - taken);
        }

        return value;
    }

    public long ReadSigned(int bits) => bits == 0 ? 0 : Read(bits) << (64 - bits) >> (64 - bits);

    /// <summary>Counts the zeros before the next one.</summary>
    public int ReadUnary()
    {
        int zeros = 0;
        while (Read(1) == 0)
            zeros++;
        return zeros;
    }
}
