using System.Runtime.InteropServices;
using SapiVoices.Builder.Audio;
using SapiVoices.Builder.Studio;
using SapiVoices.Installer.Com;
using static SapiVoices.Builder.Studio.IMicrophone;
using static SapiVoices.Cli.Audio.WindowsPlayer;

namespace SapiVoices.Cli.Audio;

/// <summary>Records from the default microphone through winmm, into one buffer that holds the longest take.</summary>
internal sealed unsafe partial class WindowsMicrophone : IMicrophone
{
    public Recording Record(Action waitForSpeaker)
    {
        var format = new WaveFormat(SampleRate);
        Check(waveInOpen(out nint device, DefaultDevice, &format, 0, 0, 0));
        short[] samples = new short[SampleRate * LongestSeconds];
        fixed (short* buffer = samples)
        {
            var header = new Header { Data = buffer, Bytes = 2 * samples.Length };
            try
            {
                Check(waveInPrepareHeader(device, &header, sizeof(Header)));
                Check(waveInAddBuffer(device, &header, sizeof(Header)));
                Check(waveInStart(device));
                waitForSpeaker();
            }
            finally
            {
                // A reset hands the buffer back with what it holds so far.
                _ = waveInReset(device);
                _ = waveInUnprepareHeader(device, &header, sizeof(Header));
                _ = waveInClose(device);
            }

            return AudioFile.FromPcm(samples.AsSpan(0, header.BytesRecorded / 2), SampleRate);
        }
    }

    private static void Check(int error)
    {
        if (error != 0)
            throw new IOException($"Nothing can be recorded: Windows finds no microphone (error {error}). Plug one in, and let desktop apps use it in Settings, Privacy, Microphone.");
    }

    [LibraryImport("winmm")]
    private static partial int waveInOpen(out nint device, uint deviceId, WaveFormat* format, nint callback, nint instance, uint flags);

    [LibraryImport("winmm")]
    private static partial int waveInPrepareHeader(nint device, Header* header, int size);

    [LibraryImport("winmm")]
    private static partial int waveInUnprepareHeader(nint device, Header* header, int size);

    [LibraryImport("winmm")]
    private static partial int waveInAddBuffer(nint device, Header* header, int size);

    [LibraryImport("winmm")]
    private static partial int waveInStart(nint device);

    [LibraryImport("winmm")]
    private static partial int waveInReset(nint device);

    [LibraryImport("winmm")]
    private static partial int waveInClose(nint device);
}
