using System.Runtime.InteropServices;
using System.Text;

namespace SapiVoices.Hosts.SpeechDispatcher;

/// <summary>The module's side of the pipe to the server. Replies and events come from two threads, so each is written whole.</summary>
internal sealed class ServerLink(Stream output)
{
    private const byte Escape = 0x7D;
    private const byte EscapedBit = 0x20;

    private readonly Lock writing = new();

    public void Send(string lines) => Write(Encoding.UTF8.GetBytes($"{lines}\n"));

    public void SendMark(string name) => Send($"700-{name.ReplaceLineEndings(" ")}\n700 INDEX MARK");

    /// <summary>The samples travel as one line, so line ends among their bytes are escaped.</summary>
    public void SendAudio(ReadOnlySpan<short> samples, int sampleRate)
    {
        var message = new List<byte>(3 * samples.Length + 128);
        message.AddRange(Encoding.ASCII.GetBytes(
            $"705-bits=16\n705-num_channels=1\n705-sample_rate={sampleRate}\n705-num_samples={samples.Length}\n705-big_endian=0\n705-AUDIO\0"));
        foreach (byte value in MemoryMarshal.AsBytes(samples))
        {
            if (value is Escape or (byte)'\n')
                message.AddRange([Escape, (byte)(value ^ EscapedBit)]);
            else
                message.Add(value);
        }

        message.AddRange("\n705 AUDIO\n"u8);
        Write(CollectionsMarshal.AsSpan(message));
    }

    private void Write(ReadOnlySpan<byte> message)
    {
        lock (writing)
        {
            output.Write(message);
            output.Flush();
        }
    }
}
