using System.Globalization;

namespace SapiVoices.CApi;

/// <summary>What a sapivoices_speech is. A fault costs only the characters that cause it, and never a mark.</summary>
internal sealed class Utterance
{
    private readonly Engine engine;
    private readonly Voice voice;
    private readonly UserSettings settings;
    private readonly Salvage salvage;
    private readonly Queue<int> marks = new();
    private Speech? speech;
    private bool hasFailed;

    /// <exception cref="ArgumentException">The text is past the stated limit.</exception>
    public Utterance(Engine engine, Voice voice, List<Fragment> fragments)
    {
        this.engine = engine;
        this.voice = voice;
        settings = engine.Settings;
        salvage = new Salvage(fragments);
        try
        {
            StartNextPart();
        }
        catch (Exception error) when (error is not ArgumentException)
        {
            Fail(error);
        }

        if (settings.LogLevel == LogLevel.Debug)
            engine.Log(LogLevel.Debug, $"Speaking {fragments.Count} items with {voice.Info.Name}");
    }

    public SpeechStyle Prosody { get; set; } = SpeechStyle.Normal;

    public (Outcome Outcome, int Value) Read(Span<short> samples)
    {
        try
        {
            while (marks.Count == 0)
            {
                if (speech is null && !StartNextPart())
                    return (Outcome.End, 0);
                if (speech is not null && ReadUpToMark(speech, samples) is > 0 and var count)
                    return (Outcome.Audio, count);
            }

            return (Outcome.Mark, marks.Dequeue());
        }
        catch (Exception error)
        {
            // The host gets a turn between tries, so that it can still cancel at once.
            Fail(error);
            return (Outcome.Audio, 0);
        }
    }

    private bool StartNextPart()
    {
        if (salvage.NextPart() is not { } part)
            return false;
        if (part.Any(fragment => fragment.Kind != FragmentKind.Bookmark))
        {
            speech = voice.Speak(part, settings.Reading);
            return true;
        }

        foreach (var mark in part)
            AddMark(mark.Text.Span);
        return true;
    }

    private int ReadUpToMark(Speech playing, Span<short> samples)
    {
        (playing.Rate, playing.Pitch, playing.Volume) = (Prosody.Rate * settings.Boost, Prosody.Pitch, Prosody.Volume);
        while (playing.TryTakeEvent(out var due))
        {
            salvage.Note(due);
            if (due.Kind == SpeechEventKind.Bookmark)
                AddMark(due.Name);
        }

        if (marks.Count > 0)
            return 0;
        int count = playing.Read(samples);
        if (count == 0)
            speech = null;
        return count;
    }

    private void AddMark(ReadOnlySpan<char> number) => marks.Enqueue(int.Parse(number, CultureInfo.InvariantCulture));

    private void Fail(Exception error)
    {
        if (!hasFailed)
            engine.Log(LogLevel.Error, $"Part of an utterance failed: {Boundary.Describe(error)}");
        hasFailed = true;
        speech = null;
        salvage.Fail();
    }
}
