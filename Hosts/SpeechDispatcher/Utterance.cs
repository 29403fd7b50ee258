namespace SapiVoices.Hosts.SpeechDispatcher;

/// <summary>One message being sent to the server, on a thread of its own so that the module goes on hearing commands.</summary>
internal sealed class Utterance
{
    private const int SamplesInChunk = 1024;
    private const int FallbackSampleRate = 16_000;
    private const string ServerMarkPrefix = "__spd_";

    private const string Ended = "702 END";
    private const string Stopped = "703 STOP";
    private const string Paused = "704 PAUSE";

    private readonly ServerLink server;
    private readonly Thread thread;

    /// <summary>The server resumes from its own last mark, and from the message's start for a negative one.</summary>
    private string resumeMark = $"{ServerMarkPrefix}-1";
    private volatile string? interruption;

    public Utterance(ServerLink server, Func<Reading> start, Action<string> report)
    {
        this.server = server;
        thread = new Thread(() => Run(start, report)) { IsBackground = true };
        thread.Start();
    }

    public void Stop() => interruption = Stopped;

    public void Pause() => interruption ??= Paused;

    public void Wait() => thread.Join();

    private void Run(Func<Reading> start, Action<string> report)
    {
        server.Send("701 BEGIN");
        int sampleRate = FallbackSampleRate;
        try
        {
            var reading = start();
            sampleRate = reading.SampleRate;
            SendAll(reading);
        }
        catch (Exception error)
        {
            // The message must still end, or the server would wait for ever and the screen reader fall silent.
            report(error is VoiceDataException or UnknownVoiceException ? error.Message : $"Speech failed with {error.GetType()}{Environment.NewLine}{error.StackTrace}");
        }

        string outcome = interruption ?? Ended;
        if (outcome == Paused)
        {
            // The server misses a pause, and then hangs, if its player is idle when the mark arrives.
            server.SendAudio(new short[sampleRate / 10], sampleRate);
            server.SendMark(resumeMark);
        }

        server.Send(outcome);
    }

    private void SendAll(Reading reading)
    {
        var (speech, sampleRate, prelude, marks) = reading;
        if (prelude.Length > 0)
            server.SendAudio(prelude, sampleRate);
        Span<short> samples = stackalloc short[SamplesInChunk];
        while (interruption is null)
        {
            while (speech.TryTakeEvent(out var next))
                SendEvent(next, marks);
            int count = speech.Read(samples);
            if (count == 0)
                return;
            server.SendAudio(samples[..count], sampleRate);
        }
    }

    private void SendEvent(SpeechEvent next, OrcaMarks marks)
    {
        if (next is { Kind: SpeechEventKind.Bookmark, Name: { } name })
        {
            if (name.StartsWith(ServerMarkPrefix, StringComparison.Ordinal))
                resumeMark = name;
            server.SendMark(name);
        }
        else if (next is { Kind: SpeechEventKind.Word, Sample: > 0 } && interruption is null)
        {
            if (marks.For(next) is { } place)
                server.SendMark(place);

            // The server pauses only at its own marks, and puts none in Khmer or Thai. Repeating the last lets it pause at any word.
            server.SendMark(resumeMark);
        }
    }
}
