using System.Runtime.InteropServices;

namespace SapiVoices.Installer.Com;

/// <summary>WAVEFORMATEX, for 16-bit mono PCM.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly struct WaveFormat(int sampleRate)
{
    /// <summary>SPDFID_WaveFormatEx.</summary>
    public static readonly Guid FormatId = new("C31ADBAE-527F-4FF5-A230-F62BB61FF70C");

    public readonly ushort Encoding = 1;
    public readonly ushort Channels = 1;
    public readonly int SampleRate = sampleRate;
    public readonly int BytesPerSecond = sampleRate * sizeof(short);
    public readonly ushort BytesPerFrame = sizeof(short);
    public readonly ushort BitsPerSample = 16;
    public readonly ushort ExtraBytes;

    /// <summary>A block for the receiver to free with CoTaskMemFree.</summary>
    public static unsafe WaveFormat* Allocate(int sampleRate)
    {
        var format = (WaveFormat*)Marshal.AllocCoTaskMem(sizeof(WaveFormat));
        *format = new WaveFormat(sampleRate);
        return format;
    }
}
