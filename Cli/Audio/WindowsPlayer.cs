using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using NAudio;
using NAudio.Wave;

namespace SapiVoices.Cli.Audio;

/// <summary>Plays on the default device. NAudio's thread pulls the blocks that are written here.</summary>
[SupportedOSPlatform("windows")]
internal sealed class WindowsPlayer : IAudioOutput, IWaveProvider
{
    private const int BlocksAhead = 2;
    private const string Stalled = "the sound device stopped playing";
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(5);

    private readonly BlockingCollection<byte[]> blocks = new(BlocksAhead);
    private readonly TaskCompletionSource<Exception?> stopped = new();
    private readonly WaveOut device = new();
    private ReadOnlyMemory<byte> unread;

    public WindowsPlayer(int sampleRate)
    {
        WaveFormat = new WaveFormat(sampleRate, bits: 16, channels: 1);
        device.PlaybackStopped += (_, stop) => stopped.TrySetResult(stop.Exception);
        try
        {
            device.Init(this);
        }
        catch (MmException error)
        {
            device.Dispose();
            throw AudioOutput.NoDevice($"Windows finds no sound device ({error.Result})");
        }

        device.Play();
    }

    public WaveFormat WaveFormat { get; }

    public void Write(ReadOnlySpan<short> samples)
    {
        if (!blocks.TryAdd(MemoryMarshal.AsBytes(samples).ToArray(), LongestWait))
            throw AudioOutput.NoDevice(Stalled);
    }

    public void Finish()
    {
        blocks.CompleteAdding();
        if (!stopped.Task.Wait(LongestWait) || stopped.Task.Result is not null)
            throw AudioOutput.NoDevice(Stalled);
    }

    public void Dispose()
    {
        device.Stop();
        blocks.CompleteAdding();
        stopped.Task.Wait(LongestWait);
        device.Dispose();
    }

    /// <summary>Waits until the buffer is full, since NAudio pads a short one with silence.</summary>
    int IWaveProvider.Read(Span<byte> buffer)
    {
        int filled = 0;
        while (filled < buffer.Length)
        {
            if (unread.IsEmpty)
            {
                if (!blocks.TryTake(out byte[]? block, Timeout.Infinite))
                    break;
                unread = block;
            }

            int count = Math.Min(unread.Length, buffer.Length - filled);
            unread.Span[..count].CopyTo(buffer[filled..]);
            unread = unread[count..];
            filled += count;
        }

        return filled;
    }
}
