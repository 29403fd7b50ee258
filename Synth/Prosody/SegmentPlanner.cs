using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Synth.Prosody;

/// <summary>Strings phrases into one run of segments, with pauses between them and each event on the segment that it precedes.</summary>
internal sealed class SegmentPlanner(IVoiceCast cast)
{
    private const float UnmarkedEndSeconds = 0.06f;

    private static readonly TimeSpan LongestSilence = TimeSpan.FromHours(1);

    private readonly PhraseShaper shaper = new(cast);
    private List<SpeechEvent>? events;
    private Sentence? opening;
    private SourceSpan? lastWord;

    public IEnumerable<Segment> Plan(IEnumerable<Phrase> phrases)
    {
        // A pause waits for the bookmarks before the next word, and the longest of those owed is taken.
        Segment? pause = null;
        Segment? last = null;
        Word? lastSpoken = null;
        bool endsOnMark = false;
        foreach (var phrase in phrases)
        {
            var syllables = shaper.Shape(phrase, followsPause: last is null || pause is not null);
            int next = 0;
            bool opened = false;
            foreach (var item in phrase.Items)
            {
                if (item is Bookmark bookmark)
                {
                    Raise(new SpeechEvent(SpeechEventKind.Bookmark) { Name = bookmark.Name });
                }
                else if (item is TimedSilence { Length.Ticks: > 0 } silence)
                {
                    yield return Announce(new Segment { FirstHalf = (float)(silence.Length < LongestSilence ? silence.Length : LongestSilence).TotalSeconds });
                }
                else if (item is Word word && next < syllables.Count && ReferenceEquals(syllables[next].Word, word))
                {
                    if (pause is not null)
                        yield return Announce(pause);
                    pause = null;
                    opened = opened || Open(phrase);
                    RaiseWord(lastSpoken = word);
                    for (; next < syllables.Count && ReferenceEquals(syllables[next].Word, word); next++)
                    {
                        foreach (var segment in syllables[next].Segments)
                            yield return Announce(last = segment);
                    }
                }
            }

            if (!opened && phrase.Opens is not null)
                opening = phrase.Opens;
            if (phrase.Break != PhraseBreak.None && lastSpoken is not null)
            {
                float seconds = Math.Max(pause?.FirstHalf ?? 0, cast.ProsodyOf(lastSpoken.Language).PauseSeconds(phrase.Break));
                pause = new Segment { FirstHalf = seconds, Style = lastSpoken.Style, Tempo = last!.Tempo };
                endsOnMark = !phrase.LacksMark;
            }
        }

        opening = null;
        if (pause is not null)
        {
            // Hosts add no silence between texts. One that ends on no mark, such as a menu item, needs only not to touch the next.
            pause.FirstHalf = endsOnMark ? pause.FirstHalf : UnmarkedEndSeconds;
            yield return pause;
        }

        yield return Announce(new Segment());
    }

    private bool Open(Phrase phrase)
    {
        opening = phrase.Opens ?? opening;
        if (opening is not null)
            Raise(new SpeechEvent(SpeechEventKind.Sentence) { TextStart = opening.Source.Start, TextLength = opening.Source.Length });
        return true;
    }

    /// <summary>The words that expand one token share one event.</summary>
    private void RaiseWord(Word word)
    {
        if (word.Source != lastWord)
            Raise(new SpeechEvent(SpeechEventKind.Word) { TextStart = word.Source.Start, TextLength = word.Source.Length });
        lastWord = word.Source;
    }

    private void Raise(SpeechEvent due) => (events ??= []).Add(due);

    private Segment Announce(Segment segment)
    {
        (segment.Events, events) = (events, null);
        if (segment.Voice is not null)
            (segment.Opens, opening) = (opening, null);
        return segment;
    }
}
