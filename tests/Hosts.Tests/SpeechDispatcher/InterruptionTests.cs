namespace SapiVoices.Hosts.Tests.SpeechDispatcher;

/// <summary>These play through libao, which waits for the pipe as for a device, but holds back the end of each message.</summary>
[Platform("Linux")]
public sealed class InterruptionTests : SandboxedTests
{
    private const int HeldBack = 4000;

    private static readonly string LongKhmer = string.Concat(Enumerable.Repeat(Sentences.Khmer, 4));

    [TestCase("PAUSE", "PAUSED")]
    [TestCase("STOP", "CANCELED")]
    public void SpeechIsCutShortAndThenHeardWhole(string command, string outcome)
    {
        short[] whole = Sandbox.Speak("km", [new Fragment(LongKhmer)], options: new() { Punctuation = PunctuationLevel.None });
        using var server = PrivateServer.WithOurModule(Sandbox, audioMethod: "libao");
        server.Send("SET self LANGUAGE km");
        server.Speak(LongKhmer);
        server.AwaitFullPipe();
        server.Send($"{command} self");

        var (before, events) = server.Listen(slowly: true);
        Assert.That(events[^1], Is.EqualTo(outcome));
        Assert.That(before, Has.Length.LessThan(whole.Length / 3));

        if (command == "PAUSE")
            server.Send("RESUME self");
        else
            server.Speak(LongKhmer);
        Assert.That(server.Listen().Audio.AsSpan().IndexOf(whole.AsSpan()[..^HeldBack]), Is.InRange(0, HeldBack));
    }
}
