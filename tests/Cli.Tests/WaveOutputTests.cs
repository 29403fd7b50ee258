using System.IO.Compression;
using NAudio.Wave;
using SapiVoices.Cli.Audio;

namespace SapiVoices.Cli.Tests;

internal sealed class WaveOutputTests
{
    [Test]
    public void AFileThatIsNeverFinishedPlaysNearlyToItsEnd([Values(0, 30)] int seconds)
    {
        using var disk = new MemoryStream();
        using var output = new WaveOutput(new BufferedStream(disk), 16000);
        for (int tenth = 0; tenth < 10 * seconds; tenth++)
            output.Write(new short[1600]);

        using var wave = new WaveFileReader(new MemoryStream(disk.ToArray()));
        Assert.That(wave.TotalTime.TotalSeconds, Is.InRange(seconds - 2.5, seconds));
    }

    [Test]
    public void LongSpeechIntoAPipeKeepsEverySampleUnderAnOpenEndedHeader()
    {
        // A compressing stream stands in for a pipe, since it cannot seek either.
        using var packed = new MemoryStream();
        using (var output = new WaveOutput(new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true), 16000))
        {
            for (int second = 0; second < 200; second++)
                output.Write([.. Enumerable.Repeat((short)second, 16000)]);
            output.Finish();
        }

        packed.Position = 0;
        using var wave = new MemoryStream();
        new GZipStream(packed, CompressionMode.Decompress).CopyTo(wave);
        byte[] bytes = wave.ToArray();
        int data = bytes.AsSpan().IndexOf("data"u8) + 8;
        Assert.That((BitConverter.ToUInt32(bytes, data - 4), bytes.Length - data, BitConverter.ToInt16(bytes, bytes.Length - 2)), Is.EqualTo((uint.MaxValue, 200 * 32000, 199)));
    }
}
