using System.Runtime.InteropServices;
using SapiVoices.Installer.Com;

namespace SapiVoices.Cli.Audio;

/// <summary>Plays on the default device through winmm, from a ring of blocks.</summary>
internal sealed unsafe partial class WindowsPlayer : IAudioOutput
{
    internal const uint DefaultDevice = uint.MaxValue;

    private const int BlockCount = 4;
    private const int BlockSamples = 2048;
    private const uint CallbackIsEvent = 0x50000;
    private const uint InQueue = 0x10;
    private const int LongestWaitMilliseconds = 5000;

    private readonly AutoResetEvent blockDone = new(false);
    private readonly nint device;
    private readonly Block* blocks;
    private int current;
    private int filled;

    public WindowsPlayer(int sampleRate)
    {
        var format = new WaveFormat(sampleRate);
        if (waveOutOpen(out device, DefaultDevice, &format, blockDone.SafeWaitHandle.DangerousGetHandle(), 0, CallbackIsEvent) is not 0 and var error)
        {
            blockDone.Dispose();
            throw AudioOutput.NoDevice($"Windows finds no sound device (error {error})");
        }

        blocks = (Block*)NativeMemory.AllocZeroed(BlockCount, (nuint)sizeof(Block));
    }

    public void Write(ReadOnlySpan<short> samples)
    {
        while (!samples.IsEmpty)
        {
            if (filled == 0)
                Reclaim(blocks + current);
            int count = Math.Min(samples.Length, BlockSamples - filled);
            samples[..count].CopyTo(new Span<short>(blocks[current].Samples + filled, count));
            samples = samples[count..];
            filled += count;
            if (filled == BlockSamples)
                Send();
        }
    }

    public void Finish()
    {
        if (filled > 0)
            Send();
        for (int i = 0; i < BlockCount; i++)
            Reclaim(blocks + i);
    }

    public void Dispose()
    {
        _ = waveOutReset(device);
        for (int i = 0; i < BlockCount; i++)
            _ = waveOutUnprepareHeader(device, &blocks[i].Header, sizeof(Header));
        _ = waveOutClose(device);
        NativeMemory.Free(blocks);
        blockDone.Dispose();
    }

    private void Send()
    {
        var header = &blocks[current].Header;
        *header = new Header { Data = blocks[current].Samples, Bytes = 2 * filled };
        if (waveOutPrepareHeader(device, header, sizeof(Header)) != 0 || waveOutWrite(device, header, sizeof(Header)) != 0)
            throw AudioOutput.NoDevice("the sound device was lost");
        (current, filled) = ((current + 1) % BlockCount, 0);
    }

    private void Reclaim(Block* block)
    {
        while ((Volatile.Read(ref block->Header.Flags) & InQueue) != 0)
        {
            if (!blockDone.WaitOne(LongestWaitMilliseconds))
                throw AudioOutput.NoDevice("the sound device stopped playing");
        }

        _ = waveOutUnprepareHeader(device, &block->Header, sizeof(Header));
    }

    [LibraryImport("winmm")]
    private static partial int waveOutOpen(out nint device, uint deviceId, WaveFormat* format, nint callback, nint instance, uint flags);

    [LibraryImport("winmm")]
    private static partial int waveOutPrepareHeader(nint device, Header* header, int size);

    [LibraryImport("winmm")]
    private static partial int waveOutUnprepareHeader(nint device, Header* header, int size);

    [LibraryImport("winmm")]
    private static partial int waveOutWrite(nint device, Header* header, int size);

    [LibraryImport("winmm")]
    private static partial int waveOutReset(nint device);

    [LibraryImport("winmm")]
    private static partial int waveOutClose(nint device);

    /// <summary>WAVEHDR.</summary>
    [StructLayout(LayoutKind.Sequential)]
    internal struct Header
    {
        public short* Data;
        public int Bytes;
        public int BytesRecorded;
        public nint User;
        public uint Flags;
        public uint Loops;
        public nint Next;
        public nint Reserved;
    }

    [StructLayout(LayoutKind.Sequential)]
    private struct Block
    {
        public Header Header;
        public fixed short Samples[BlockSamples];
    }
}
