using System.Buffers.Binary;
using Concentus;

namespace SapiVoices.Builder.Audio;

/// <summary>Decodes Ogg Opus files, keeping their timing: the encoder's lead-in and padding are cut off.</summary>
internal static class OggOpus
{
    private const int GranuleRate = 48000;
    private const int PageHeaderLength = 27;

    /// <param name="file">The whole file.</param>
    /// <param name="sampleRate">16,000, 24,000 or 48,000.</param>
    /// <exception cref="InvalidDataException">It is not Ogg Opus, or is cut short.</exception>
    public static Recording Decode(byte[] file, int sampleRate)
    {
        var (packets, lastGranule) = ReadPackets(file);
        if (packets.Count < 2 || packets[0].Length < 19 || !packets[0].AsSpan().StartsWith("OpusHead"u8))
            throw new InvalidDataException("It is an Ogg file, but not Opus.");

        using var decoder = OpusCodecFactory.CreateDecoder(sampleRate, 1);
        var samples = new List<float>();
        float[] block = new float[sampleRate * 120 / 1000];
        foreach (byte[] packet in packets.Skip(2))
            samples.AddRange(block.AsSpan(0, decoder.Decode(packet, block, block.Length)));

        int end = (int)Math.Clamp(lastGranule / (GranuleRate / sampleRate), 0, samples.Count);
        int start = Math.Min(end, BinaryPrimitives.ReadUInt16LittleEndian(packets[0].AsSpan(10)) * sampleRate / GranuleRate);
        return new Recording([.. samples[start..end]], sampleRate);
    }

    private static (List<byte[]> Packets, long LastGranule) ReadPackets(ReadOnlySpan<byte> file)
    {
        var (packets, packet, granule) = (new List<byte[]>(), new List<byte>(), 0L);
        while (!file.IsEmpty)
        {
            if (file.Length < PageHeaderLength || !file.StartsWith("OggS"u8) || file.Length < PageHeaderLength + file[26])
                throw new InvalidDataException("An Ogg page is damaged.");
            granule = Math.Max(granule, BinaryPrimitives.ReadInt64LittleEndian(file[6..]));
            var sizes = file.Slice(PageHeaderLength, file[26]);
            file = file[(PageHeaderLength + sizes.Length)..];
            foreach (byte size in sizes)
            {
                if (size > file.Length)
                    throw new InvalidDataException("It is cut short.");
                packet.AddRange(file[..size]);
                file = file[size..];
                if (size == byte.MaxValue)
                    continue;
                packets.Add([.. packet]);
                packet.Clear();
            }
        }

        return (packets, granule);
    }
}
