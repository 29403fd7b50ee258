using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using NAudio;
using NAudio.Wave;
using SapiVoices.Builder.Audio;
using SapiVoices.Builder.Studio;
using static SapiVoices.Builder.Studio.IMicrophone;

namespace SapiVoices.Cli.Audio;

/// <summary>Records from the default microphone.</summary>
[SupportedOSPlatform("windows")]
internal sealed class WindowsMicrophone : IMicrophone
{
    private const int DefaultDevice = -1;
    private const int MostBytes = sizeof(short) * SampleRate * LongestSeconds;
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(5);

    public Recording Record(Action waitForSpeaker)
    {
        var take = new List<byte>();
        var stopped = new TaskCompletionSource<Exception?>();

        // Stopping drops the buffer being filled, so they are short.
        using var device = new WaveIn
        {
            DeviceNumber = DefaultDevice,
            WaveFormat = new WaveFormat(SampleRate, bits: 16, channels: 1),
            BufferMilliseconds = 20,
            NumberOfBuffers = 25,
        };
        device.DataAvailable += (_, heard) => take.AddRange(heard.Buffer.AsSpan(0, Math.Min(heard.BytesRecorded, MostBytes - take.Count)));
        device.RecordingStopped += (_, stop) => stopped.TrySetResult(stop.Exception);
        try
        {
            device.StartRecording();
        }
        catch (MmException error)
        {
            throw NoMicrophone($"Windows finds no microphone ({error.Result})");
        }

        waitForSpeaker();
        device.StopRecording();
        if (!stopped.Task.Wait(LongestWait) || stopped.Task.Result is not null)
            throw NoMicrophone("the microphone was lost");
        return AudioFile.FromPcm(MemoryMarshal.Cast<byte, short>(CollectionsMarshal.AsSpan(take)), SampleRate);
    }

    private static IOException NoMicrophone(string reason) =>
        new($"Nothing can be recorded: {reason}. Plug one in, and let desktop apps use it in Settings, Privacy, Microphone.");
}
