using System.Numerics;

namespace SapiVoices.Builder.Audio;

/// <summary>Decodes FLAC (RFC 9639) to mono.</summary>
internal static class Flac
{
    private const int FrameSync = 0x7FFC, LeftAndSide = 8, SideAndRight = 9, MidAndSide = 10;

    private static readonly long[][] FixedPredictors = [[], [1], [2, -1], [3, -3, 1], [4, -6, 4, -1]];

    /// <exception cref="InvalidDataException">It is damaged, cut short or too long.</exception>
    public static Recording Decode(byte[] file)
    {
        // The stream's details are at a fixed place in the first block of metadata.
        var bits = new BitReader(file) { BytePosition = 18 };
        var (sampleRate, channels, depth, total) = ((int)bits.Read(20), (int)bits.Read(3) + 1, (int)bits.Read(5) + 1, bits.Read(36));
        bits.BytePosition = 4;
        for (bool isLast = false; !isLast;)
        {
            isLast = bits.Read(8) >= 0x80;
            int length = (int)bits.Read(24);
            bits.BytePosition += length;
        }

        var samples = new List<float>();
        while (total > 0 ? samples.Count < total : bits.BytePosition < file.Length)
        {
            int start = bits.BytePosition;
            ReadFrame(bits, channels, depth, samples);
            int end = bits.BytePosition = bits.BytePosition;
            if (bits.Read(16) != Checksum(file.AsSpan(start..end)))
                throw Damaged();
            if (samples.Count > (long)AudioFile.LongestSeconds * sampleRate)
                throw AudioFile.TooLong();
        }

        return new Recording([.. samples], sampleRate);
    }

    private static InvalidDataException Damaged() => new("A FLAC frame is damaged.");

    private static void ReadFrame(BitReader bits, int channelCount, int depth, List<float> samples)
    {
        var (size, layout) = ReadFrameHeader(bits);
        long[][] channels = new long[channelCount][];
        for (int channel = 0; channel < channelCount; channel++)
        {
            bool isSide = channel == 0 ? layout == SideAndRight : layout is LeftAndSide or MidAndSide;
            channels[channel] = ReadSubframe(bits, size, isSide ? depth + 1 : depth);
        }

        float scale = float.Exp2(1 - depth) / channelCount;
        for (int i = 0; i < size; i++)
        {
            long sum = 0;
            foreach (long[] channel in channels)
                sum += channel[i];
            samples.Add(scale * layout switch
            {
                LeftAndSide => 2 * channels[0][i] - channels[1][i],
                SideAndRight => channels[0][i] + 2 * channels[1][i],
                MidAndSide => 2 * channels[0][i] + (channels[1][i] & 1),
                _ => sum,
            });
        }
    }

    private static (int Size, int Layout) ReadFrameHeader(BitReader bits)
    {
        if (bits.Read(16) >> 1 != FrameSync)
            throw Damaged();
        var (sizeCode, rateCode, layout) = ((int)bits.Read(4), (int)bits.Read(4), (int)bits.Read(8) >> 4);

        // The frame's number is coded like UTF-8.
        int numberBytes = BitOperations.LeadingZeroCount(~((uint)bits.Read(8) << 24));
        bits.BytePosition += Math.Max(0, numberBytes - 1);
        int size = sizeCode switch
        {
            0 => throw Damaged(),
            1 => 192,
            <= 5 => 144 << sizeCode,
            6 => (int)bits.Read(8) + 1,
            7 => (int)bits.Read(16) + 1,
            _ => 1 << sizeCode,
        };

        // Past any sample rate, and the header's own checksum.
        bits.BytePosition += rateCode switch { 12 => 2, 13 or 14 => 3, _ => 1 };
        return (size, layout);
    }

    private static long[] ReadSubframe(BitReader bits, int size, int depth)
    {
        int kind = (int)bits.Read(7), unusedBits = bits.Read(1) == 1 ? bits.ReadUnary() + 1 : 0;
        int plain = kind switch { 0 => 1, 1 => size, >= 8 and <= 12 => kind - 8, >= 32 and < 64 => kind - 31, _ => throw Damaged() };
        if (plain > size || unusedBits >= depth)
            throw Damaged();
        long[] samples = new long[size];
        for (int i = 0; i < plain; i++)
            samples[i] = bits.ReadSigned(depth - unusedBits);
        if (kind == 0)
            Array.Fill(samples, samples[0]);
        else if (kind > 1)
            Predict(bits, samples, plain, isFixed: kind < 32);
        return Array.ConvertAll(samples, sample => sample << unusedBits);
    }

    private static void Predict(BitReader bits, long[] samples, int order, bool isFixed)
    {
        var (precision, shift) = isFixed ? (0, 0) : ((int)bits.Read(4) + 1, (int)bits.Read(5));
        long[] weights = isFixed ? FixedPredictors[order] : [.. Enumerable.Range(0, order).Select(_ => bits.ReadSigned(precision))];
        ReadResidual(bits, samples, order);
        for (int i = order; i < samples.Length; i++)
        {
            long prediction = 0;
            for (int back = 0; back < order; back++)
                prediction += weights[back] * samples[i - 1 - back];
            samples[i] += prediction >> shift;
        }
    }

    private static void ReadResidual(BitReader bits, long[] samples, int order)
    {
        int parameterBits = 4 + (int)bits.Read(2), partitions = 1 << (int)bits.Read(4);
        for (int partition = 1, i = order; partition <= partitions; partition++)
        {
            int parameter = (int)bits.Read(parameterBits);
            int? plainBits = parameter == (1 << parameterBits) - 1 ? (int)bits.Read(5) : null;
            for (; i < samples.Length / partitions * partition; i++)
            {
                if (plainBits is { } width)
                {
                    samples[i] = bits.ReadSigned(width);
                    continue;
                }

                long folded = ((long)bits.ReadUnary() << parameter) | bits.Read(parameter);
                samples[i] = (folded >> 1) ^ -(folded & 1);
            }
        }
    }

    private static int Checksum(ReadOnlySpan<byte> frame)
    {
        int remainder = 0;
        foreach (byte value in frame)
        {
            remainder ^= value << 8;
            for (int bit = 0; bit < 8; bit++)
                remainder = (remainder << 1) ^ (remainder >= 0x8000 ? 0x18005 : 0);
        }

        return remainder;
    }
}
