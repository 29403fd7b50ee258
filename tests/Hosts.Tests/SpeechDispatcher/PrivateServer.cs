using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.Sockets;
using System.Runtime.InteropServices;

namespace SapiVoices.Hosts.Tests.SpeechDispatcher;

/// <summary>The system's speech-dispatcher on a socket in the sandbox, with one client. ALSA writes what it plays into a pipe.</summary>
internal sealed class PrivateServer : IDisposable
{
    /// <summary>Through ALSA the server plays all audio at its own fixed volume, 85 on its scale from -100 to 100.</summary>
    private const double Gain = 0.925;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly Process server;
    private readonly Socket socket = new(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
    private readonly StreamWriter commands;
    private readonly BlockingCollection<string[]> replies = [];
    private readonly BlockingCollection<string[]> events = [];
    private readonly FileStream loudspeaker;
    private readonly List<byte> heard = [];

    public PrivateServer(Sandbox sandbox)
    {
        string pipe = sandbox.PathOf("loudspeaker");
        sandbox.RunProgram("mkfifo", pipe);
        sandbox.Write(".asoundrc", $"pcm.!default {{ type file; slave.pcm null; file \"{pipe}\"; format raw }}\n");
        loudspeaker = new FileStream(pipe, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite, bufferSize: 0);

        string address = sandbox.PathOf("socket");
        sandbox.Variables["SPEECHD_ADDRESS"] = $"unix_socket:{address}";
        server = sandbox.Start("speech-dispatcher", "--run-single", "--timeout=120", "--communication-method=unix_socket", $"--socket-path={address}");
        server.BeginOutputReadLine();
        server.BeginErrorReadLine();
        Assert.That(() => TryConnect(address), Is.True.After((int)Patience.TotalMilliseconds, 50), "speech-dispatcher did not start.");
        commands = new StreamWriter(new NetworkStream(socket)) { AutoFlush = true, NewLine = "\r\n" };
        Task.Factory.StartNew(SortMessages, TaskCreationOptions.LongRunning);
        Send("SET self NOTIFICATION all on");
    }

    /// <summary>Installs the module in a fresh profile and starts a server there.</summary>
    public static PrivateServer WithOurModule(Sandbox sandbox, string audioMethod)
    {
        sandbox.Variables["LC_ALL"] = "C.UTF-8";
        sandbox.Run("speechd", "install");
        sandbox.Write(".libao", "default_driver=alsa\n");
        File.AppendAllText(sandbox.PathOf(".config/speech-dispatcher/speechd.conf"), $"AudioOutputMethod \"{audioMethod}\"\n");
        return new PrivateServer(sandbox);
    }

    public static void AssertSame(short[] played, short[] expected)
    {
        Assert.That(played, Has.Length.EqualTo(expected.Length));
        Assert.That(played.Zip(expected, (heard, said) => Math.Abs(heard - Gain * said)).Max(), Is.LessThanOrEqualTo(1));
    }

    /// <returns>The lines of the reply's data.</returns>
    public string[] Send(string command)
    {
        commands.WriteLine(command);
        Assert.That(replies.TryTake(out string[] reply, Patience), $"No reply to {command}");
        Assert.That(reply[^1], Does.StartWith("2"), command);
        return [.. reply[..^1].Select(line => line[4..])];
    }

    public void Speak(string text)
    {
        Send("SPEAK");
        Send($"{text}\r\n.");
    }

    /// <summary>Lets the server play until something happens other than a beginning or a mark.</summary>
    /// <returns>What was played since the last call, and the events, with marks by their names.</returns>
    public (short[] Audio, List<string> Events) Listen(bool slowly = false)
    {
        var happened = new List<string>();
        var clock = Stopwatch.StartNew();
        while (happened is not [.., "END" or "CANCELED" or "PAUSED"])
        {
            Assert.That(clock.Elapsed, Is.LessThan(Patience), $"Speech did not end after: {string.Join(", ", happened)}");
            Drain(slowly ? 1024 : int.MaxValue);
            if (events.TryTake(out string[] next, millisecondsTimeout: 20))
                happened.Add(next[0].StartsWith("700", StringComparison.Ordinal) ? next[2][4..] : next[^1][4..]);
        }

        return (TakeHeard(), happened);
    }

    /// <summary>Lets the server play for another client.</summary>
    public short[] ListenUntilExit(Process client)
    {
        for (var clock = Stopwatch.StartNew(); !client.WaitForExit(20); Drain())
            Assert.That(clock.Elapsed, Is.LessThan(Patience), "The client did not finish.");
        return TakeHeard();
    }

    /// <summary>With libao's small buffer, a full pipe holds the server in mid-speech, and the module ahead of it, as a device would.</summary>
    public void AwaitFullPipe()
    {
        Assert.That(BytesWaiting, Is.GreaterThan(40_000).After((int)Patience.TotalMilliseconds, 20));
        for (int before = 0; before != BytesWaiting(); Thread.Sleep(1000))
            before = BytesWaiting();
    }

    public void Dispose()
    {
        server.Kill(entireProcessTree: true);
        server.WaitForExit();
        server.Dispose();
        commands.Dispose();
        socket.Dispose();
        loudspeaker.Dispose();
    }

    [DllImport("libc")]
    private static extern int ioctl(SafeHandle file, nuint request, out int result);

    private short[] TakeHeard()
    {
        Drain();
        short[] audio = MemoryMarshal.Cast<byte, short>(CollectionsMarshal.AsSpan(heard)).ToArray();
        heard.Clear();
        return audio;
    }

    private int BytesWaiting()
    {
        const nuint Fionread = 0x541B;
        return ioctl(loudspeaker.SafeFileHandle, Fionread, out int waiting) == 0 ? waiting : throw new IOException("The pipe cannot be measured.");
    }

    private void Drain(int mostBytes = int.MaxValue)
    {
        byte[] bytes = new byte[Math.Min(BytesWaiting(), mostBytes)];
        loudspeaker.ReadExactly(bytes);
        heard.AddRange(bytes);
    }

    private bool TryConnect(string address)
    {
        try
        {
            if (!socket.Connected)
                socket.Connect(new UnixDomainSocketEndPoint(address));
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }

    private void SortMessages()
    {
        using var reader = new StreamReader(new NetworkStream(socket));
        var lines = new List<string>();
        while (reader.ReadLine() is { } line)
        {
            lines.Add(line);
            if (line[3] != ' ')
                continue;
            (line[0] == '7' ? events : replies).Add([.. lines]);
            lines.Clear();
        }
    }
}
