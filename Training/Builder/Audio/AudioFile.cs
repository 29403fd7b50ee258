using System.Buffers.Binary;
using NAudio.Wave;
using NLayer;
using SapiVoices.Synth.Recorded;

namespace SapiVoices.Builder.Audio;

/// <summary>Reads WAV, FLAC, Opus and MP3 files, told apart by their contents, and writes WAV.</summary>
internal static class AudioFile
{
    public const int LongestSeconds = 600;

    private const int MostBytes = 256 << 20, LowestRate = 16000, HighestRate = 192000;

    public static IReadOnlyList<string> Extensions { get; } = [".wav", ".flac", ".opus", ".ogg", ".mp3"];

    /// <exception cref="InvalidDataException">It cannot be used; the message says why, as a clause about "it".</exception>
    public static Recording Read(string path)
    {
        Recording recording;
        try
        {
            if (new FileInfo(path).Length > MostBytes)
                throw TooLong();
            recording = Decode(File.ReadAllBytes(path));
        }
        catch (Exception error) when (error is not (InvalidDataException or OutOfMemoryException))
        {
            // Each decoder throws its own kinds of exception at damage.
            throw new InvalidDataException($"It cannot be read: {error.Message}", error);
        }

        if (recording.SampleRate is < LowestRate or > HighestRate)
            throw new InvalidDataException($"It has {recording.SampleRate} samples a second, and a voice needs {LowestRate} to {HighestRate}.");
        if (recording.Seconds > LongestSeconds)
            throw TooLong();
        return recording.Samples.Length > 0 && Array.TrueForAll(recording.Samples, sample => Math.Abs(sample) < 100)
            ? recording
            : throw new InvalidDataException("It holds no sound that can be read.");
    }

    public static Recording Resample(this Recording recording, int sampleRate)
    {
        if (recording.SampleRate == sampleRate)
            return recording;
        var resampler = new Resampler(recording.SampleRate, sampleRate);
        float[] samples = new float[resampler.LengthFor(recording.Samples.Length)];
        resampler.Convert(recording.Samples, samples);
        return new Recording(samples, sampleRate);
    }

    public static Recording Slice(this Recording recording, double startSeconds, double endSeconds)
    {
        int Place(double seconds) => (int)Math.Clamp(seconds * recording.SampleRate, 0, recording.Samples.Length);
        return recording with { Samples = recording.Samples[Place(startSeconds)..Place(Math.Max(startSeconds, endSeconds))] };
    }

    public static Recording FromPcm(ReadOnlySpan<short> pcm, int sampleRate) => new(Array.ConvertAll(pcm.ToArray(), sample => sample / 32768f), sampleRate);

    public static short[] ToPcm(this Recording recording) => Array.ConvertAll(recording.Samples, ToPcm);

    public static short ToPcm(float sample) => (short)Math.Clamp(MathF.Round(sample * 32768), short.MinValue, short.MaxValue);

    public static byte[] ToWave(this Recording recording)
    {
        var file = new MemoryStream();
        using (var writer = new WaveFileWriter(file, new WaveFormat(recording.SampleRate, 16, 1)))
            writer.WriteSamples(recording.ToPcm(), 0, recording.Samples.Length);
        return file.ToArray();
    }

    internal static InvalidDataException TooLong() => new($"It is too long. Divide it into recordings of under {LongestSeconds / 60} minutes.");

    private static Recording Decode(byte[] file) => file switch
    {
        [(byte)'R', (byte)'I' or (byte)'F', ..] => DecodeWave(file),
        [(byte)'f', (byte)'L', (byte)'a', (byte)'C', ..] => Flac.Decode(file),
        [(byte)'O', (byte)'g', (byte)'g', (byte)'S', ..] => DecodeOpus(file),
        [(byte)'I', (byte)'D', (byte)'3', ..] or [0xFF, >= 0xE0, ..] => DecodeMp3(file),
        _ => throw new InvalidDataException("It is not a WAV, FLAC, Opus or MP3 file."),
    };

    private static Recording DecodeWave(byte[] file)
    {
        using var reader = new WaveFileReader(new MemoryStream(file));
        var samples = reader.ToSampleProvider();
        return MixDown(block => samples.Read(block), reader.WaveFormat.Channels, reader.WaveFormat.SampleRate);
    }

    private static Recording DecodeMp3(byte[] file)
    {
        using var reader = new MpegFile(new MemoryStream(file));
        return MixDown(block => reader.ReadSamples(block, 0, block.Length), reader.Channels, reader.SampleRate);
    }

    /// <summary>Opus has no rate of its own, but its header keeps that of the original.</summary>
    private static Recording DecodeOpus(byte[] file)
    {
        int header = file.AsSpan().IndexOf("OpusHead"u8);
        bool isNarrow = header >= 0 && BinaryPrimitives.ReadInt32LittleEndian(file.AsSpan(header + 12)) is > 0 and <= LowestRate;
        return OggOpus.Decode(file, isNarrow ? LowestRate : 24000);
    }

    private static Recording MixDown(Func<float[], int> read, int channels, int sampleRate)
    {
        var samples = new List<float>();
        float[] block = new float[4096 * channels];
        for (int count; (count = read(block)) > 0;)
        {
            for (int i = 0; i + channels <= count; i += channels)
                samples.Add(System.Numerics.Tensors.TensorPrimitives.Sum(block.AsSpan(i, channels)) / channels);
            if (samples.Count > (long)LongestSeconds * Math.Min(sampleRate, HighestRate))
                throw TooLong();
        }

        return new Recording([.. samples], sampleRate);
    }
}
