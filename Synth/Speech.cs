using SapiVoices.Frontend.Utterances;
using SapiVoices.Synth.Prosody;
using SapiVoices.Synth.Rendering;

namespace SapiVoices;

/// <summary>One request being spoken: the caller pulls samples and events in order. It serves one thread at a time.</summary>
public sealed class Speech
{
    private readonly Func<TextPosition, IEnumerable<Phrase>> analyze;
    private readonly IVoiceCast cast;
    private readonly int sampleRate;
    private readonly Queue<SpeechEvent> due = new();

    // The start of every sentence so far; the last is the one being spoken.
    private readonly List<TextPosition> sentences = [];
    private PcmStream stream;
    private long samplesRead;

    internal Speech(Func<TextPosition, IEnumerable<Phrase>> analyze, IVoiceCast cast, int sampleRate)
    {
        this.analyze = analyze;
        this.cast = cast;
        this.sampleRate = sampleRate;
        stream = Play(analyze(default));
    }

    /// <summary>Speed factor, from the next phone on: 2 is twice as fast.</summary>
    public double Rate { get; set; } = 1;

    /// <summary>Pitch factor: 2 is an octave up.</summary>
    public double Pitch { get; set; } = 1;

    /// <summary>Linear gain, from the next sample on.</summary>
    public double Volume { get; set; } = 1;

    /// <summary>Whether each phone raises an event.</summary>
    public bool ReportsPhonemes { get; set; }

    /// <summary>Takes an event that is due before the next sample.</summary>
    /// <exception cref="VoiceDataException">Data that the text needs is missing or damaged.</exception>
    public bool TryTakeEvent(out SpeechEvent next)
    {
        CollectEvents();
        return due.TryDequeue(out next);
    }

    /// <summary>Fills the span with 16-bit mono samples, stopping short at the next event. Events not taken are dropped.</summary>
    /// <returns>How many samples were written; 0 at the end.</returns>
    /// <exception cref="VoiceDataException">Data that the text needs is missing or damaged.</exception>
    public int Read(Span<short> samples)
    {
        int filled = 0;
        while (filled < samples.Length)
        {
            CollectEvents();
            if (filled > 0 && due.Count > 0)
                break;
            int count = stream.Read(samples[filled..], Volume);
            if (count == 0)
                break;
            due.Clear();
            filled += count;
            samplesRead += count;
        }

        return filled;
    }

    /// <summary>Moves by whole sentences: forward, back, or with 0 to the start of this one. Moving past the last ends the speech.</summary>
    /// <returns>How many sentences it moved, negative if back.</returns>
    public int SkipSentences(int count)
    {
        CollectEvents();
        due.Clear();
        if (sentences.Count == 0)
            sentences.Add(default);
        int current = sentences.Count - 1;
        if (count > 0)
            sentences.AddRange(analyze(sentences[current]).Where(phrase => phrase.Opens is not null).Skip(1).Take(count).Select(phrase => phrase.Opens!.Start));

        int target = (int)Math.Clamp((long)current + count, 0, sentences.Count - 1), moved = target - current;
        stream = Play(moved < count ? [] : analyze(sentences[target]));
        if (moved >= count)
            sentences.RemoveRange(target, sentences.Count - target);
        return moved;
    }

    private PcmStream Play(IEnumerable<Phrase> phrases) => new(new SegmentPlanner(cast).Plan(phrases), sampleRate);

    private void CollectEvents()
    {
        while (stream.TryTakeStart(Rate, Pitch, out var start))
        {
            var segment = start.Segment;
            if (segment.Opens is { } sentence)
                sentences.Add(sentence.Start);
            segment.Events?.ForEach(next => due.Enqueue(next with { Sample = samplesRead }));
            if (ReportsPhonemes && (start.Length > 0 || segment.Voice is not null))
            {
                due.Enqueue(new SpeechEvent(SpeechEventKind.Phoneme)
                {
                    Sample = samplesRead,
                    Name = segment.Phone.Symbol,
                    NextPhoneme = start.Next.Symbol,
                    Duration = TimeSpan.FromSeconds(start.Length / sampleRate),
                    IsStressed = segment.IsStressed,
                });
            }
        }
    }
}
