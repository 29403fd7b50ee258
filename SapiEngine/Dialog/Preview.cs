using System.Runtime.InteropServices;
using SapiVoices.Installer.Com;

namespace SapiVoices.SapiEngine.Dialog;

/// <summary>Plays a few words without holding the dialog up. It does not use SAPI, which may not list the voice.</summary>
internal static unsafe partial class Preview
{
    private const uint InBackground = 1, NoDefaultSound = 2, FromMemory = 4;
    private const int LongestSeconds = 20;

    /// <summary>Windows reads it while it plays.</summary>
    private static byte[]? playing;

    public static void Play(Speech speech, int sampleRate)
    {
        if (waveOutGetNumDevs() == 0)
            throw new IOException("Windows finds no sound device.");
        short[] samples = new short[LongestSeconds * sampleRate];
        int count = 0;
        while (count < samples.Length && speech.Read(samples.AsSpan(count)) is > 0 and var read)
            count += read;

        Stop();
        playing = ToWave(MemoryMarshal.AsBytes(samples.AsSpan(0, count)), sampleRate);
        fixed (byte* wave = playing)
            _ = PlaySoundW(wave, 0, FromMemory | InBackground | NoDefaultSound);
    }

    public static void Stop()
    {
        if (playing is not null)
            _ = PlaySoundW(null, 0, 0);
        playing = null;
    }

    private static byte[] ToWave(ReadOnlySpan<byte> audio, int sampleRate)
    {
        var format = new WaveFormat(sampleRate);
        byte[] wave = GC.AllocateArray<byte>(28 + sizeof(WaveFormat) + audio.Length, pinned: true);
        using var writer = new BinaryWriter(new MemoryStream(wave));
        writer.Write("RIFF"u8);
        writer.Write(wave.Length - 8);
        writer.Write("WAVEfmt "u8);
        writer.Write(sizeof(WaveFormat));
        writer.Write(new ReadOnlySpan<byte>(&format, sizeof(WaveFormat)));
        writer.Write("data"u8);
        writer.Write(audio.Length);
        writer.Write(audio);
        return wave;
    }

    [LibraryImport("winmm.dll")]
    private static partial int PlaySoundW(byte* sound, nint module, uint flags);

    [LibraryImport("winmm.dll")]
    private static partial uint waveOutGetNumDevs();
}
