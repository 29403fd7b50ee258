using System.Runtime.InteropServices;
using NAudio.Wave;

namespace SapiVoices.Cli.Audio;

/// <summary>Writes a WAV file to a stream, which it then owns.</summary>
/// <remarks>
/// The header holds the length, and a pipe cannot go back to it. So short speech is held until its length is known,
/// while long speech is sent on with the greatest length, which players take as "until the end".
/// A file's header is kept up to date, so that the file can be played however the program ends.
/// </remarks>
internal sealed class WaveOutput : IAudioOutput
{
    private const int MostBytesHeld = 4 << 20;
    private const int BytesBetweenHeaders = 1 << 16;

    private readonly Stream stream;
    private readonly MemoryStream? held;
    private readonly WaveFileWriter writer;
    private bool isStreaming;
    private long lengthInHeader;

    public WaveOutput(Stream stream, int sampleRate)
    {
        this.stream = stream;
        held = stream.CanSeek ? null : new MemoryStream();
        writer = new WaveFileWriter(held ?? stream, new WaveFormat(sampleRate, 16, 1));
        UpdateHeader();
    }

    public void Write(ReadOnlySpan<short> samples)
    {
        (isStreaming ? stream : writer).Write(MemoryMarshal.AsBytes(samples));
        if (writer.Length - lengthInHeader >= BytesBetweenHeaders)
            UpdateHeader();
        if (isStreaming || held is not { Length: > MostBytesHeld })
            return;

        var start = held.GetBuffer().AsSpan(0, (int)held.Length);
        int headerLength = start.Length - (int)writer.Length;
        start[4..8].Fill(0xFF);
        start[(headerLength - 4)..headerLength].Fill(0xFF);
        stream.Write(start);
        isStreaming = true;
    }

    public void Finish()
    {
        writer.Flush();
        if (!isStreaming)
            held?.WriteTo(stream);
        stream.Flush();
    }

    public void Dispose()
    {
        writer.Dispose();
        stream.Dispose();
    }

    private void UpdateHeader()
    {
        if (held is not null)
            return;
        writer.Flush();
        stream.Flush();
        lengthInHeader = writer.Length;
    }
}
