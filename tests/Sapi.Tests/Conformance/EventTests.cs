namespace SapiVoices.Sapi.Tests.Conformance;

internal sealed class EventTests(Sample sample) : VoiceFixture(sample)
{
    private static FakeSite WantsEverything => new() { Interest = ulong.MaxValue };

    [Test]
    public void Check23BookmarksArriveOnceInOrderAsStrings()
    {
        var speech = Engine.SpeakAsNvda(Sample.Words[0], Frag.Bookmark("42"), Sample.Words[1], Frag.Bookmark("7th"), Frag.Bookmark("end"));

        Assert.That(speech.Events.Select(heard => (heard.Name, heard.WParam)), Is.EqualTo(new[] { ("42", 42L), ("7th", 7L), ("end", 0L) }));
        Assert.That(speech.SoundsLike(Engine.Speak(Sample.Words[0], Sample.Words[1])), "names must not be said");
    }

    [Test]
    public void Check24BookmarkOnlyCallsGiveEventsAndNoAudio()
    {
        var calls = Engine.SpeakAsNarrator(Sample.Sentence);
        var several = Engine.Speak(Frag.Bookmark("1"), " ", Frag.Bookmark("2"), Frag.Bookmark("3"));

        Assert.That(calls.Select(call => (call.Result, call.ByteCount, call.Bookmarks.Count)), Is.EqualTo(new[] { (0, 0, 1), (0, Plain.ByteCount, 0), (0, 0, 1) }));
        Assert.That(several.Events.Select(heard => heard.Name), Is.EqualTo(new[] { "1", "2", "3" }));
        Assert.That(several.Writes, Is.Empty);
    }

    [Test]
    public void Check24TrailingBookmarksSurvive()
    {
        var speech = Engine.Speak(Sample.Sentences(1), Frag.Bookmark("1"), Frag.Bookmark("2"));

        Assert.That(speech.Bookmarks.Select(heard => heard.Name), Is.EqualTo(new[] { "1", "2" }));
        Assert.That(speech.SecondsAt(speech.Bookmarks[0].Offset), Is.GreaterThan(Plain.Seconds - 0.1));
    }

    [Test]
    public void Check25EachOffsetEqualsTheBytesWrittenOnArrival()
    {
        var speech = Engine.Speak(WantsEverything, Sample.Sentences(2), Frag.Bookmark("1"), Frag.Silence(50), Sample.Words[0]);

        Assert.That(speech.Events.Select(heard => heard.Id).Distinct(), Is.EquivalentTo(Enum.GetValues<EventId>()));
        Assert.That(speech.Events, Has.All.Matches<HeardEvent>(heard => heard.Offset == heard.WrittenOnArrival && heard.Stream == 0));
    }

    [Test]
    public void Check26RangesIndexTheOriginalText()
    {
        string joined = Sample.Words[3].Insert(1, "\u200D");
        string first = $"{Sample.Words[0]} 1234 {joined}", source = $"<volume level=\"100\">{first}{Sample.Stop}<emph>{Sample.Sentence}</emph>";
        Frag Find(string text) => Frag.Say(text) with { Offset = source.LastIndexOf(text, StringComparison.Ordinal) };

        var speech = Engine.Speak(Find(first + Sample.Stop), Find(Sample.Sentence));

        Assert.That(speech.Words.Select(word => word.TextIn(source)), Is.EqualTo([Sample.Words[0], "1234", joined, .. Sample.Words]));
        Assert.That(speech.Of(EventId.Sentence).Select(sentence => sentence.TextIn(source).TrimEnd([.. Sample.Stop])), Is.EqualTo(new[] { first, Sample.Sentence }));
    }

    [Test]
    public void Check27OnlyWantedEventsAreSent([Values] EventId wanted)
    {
        var speech = Engine.Speak(new FakeSite { Interest = FakeSite.InterestIn(wanted) }, Sample.Sentence, Frag.Bookmark("1"));

        Assert.That(speech.Events.Select(heard => heard.Id).Distinct(), Is.EqualTo(new[] { wanted }));
        Assert.That(speech.SoundsLike(Plain));
    }

    [Test]
    public void Check27AFailingInterestQueryGivesSpeechAndTheUsualEvents()
    {
        var speech = Engine.Speak(new FakeSite { Interest = null }, Sample.Sentence, Frag.Bookmark("1"));

        Assert.That(speech.Events.Select(heard => heard.Id).Distinct(), Is.EqualTo(new[] { EventId.Sentence, EventId.Word, EventId.Bookmark }));
        Assert.That(speech.SoundsLike(Plain));
    }

    [Test]
    public void Check28JawsFragmentsSoundLikeTheWrittenSentence()
    {
        var speech = Engine.SpeakAsJaws(Sample.Words);

        Assert.That(speech.Words.Select(word => word.Offset), Is.EqualTo(Plain.Words.Select(word => word.Offset)));
        Assert.That(speech.Bookmarks.Select(mark => mark.Offset), Is.EqualTo(Plain.Words.Skip(1).Select(word => word.Offset)));
        Assert.That(speech.SoundsLike(Plain));
    }

    [Test]
    public void PhonemesAndVisemesTileTheAudioAndNameTheirSuccessors([Values(EventId.Phoneme, EventId.Viseme)] EventId id)
    {
        var speech = Engine.Speak(WantsEverything, Sample.Sentence);
        var events = speech.Of(id);

        Assert.That(events, Has.Count.GreaterThan(2 * Sample.Words.Length));
        // The first phone is cut short, so that sound starts at once.
        foreach (var (current, next) in events.Skip(1).Zip(events.Skip(2)))
        {
            Assert.That(current.WParam >> 16, Is.EqualTo(1000 * speech.SecondsAt(next.Offset - current.Offset)).Within(1));
            Assert.That(current.WParam & 0xFFFF, Is.EqualTo(next.LParam & 0xFFFF));
        }
    }

    [Test]
    public void PhonemesAndVisemesFollowTheLipsAndFlagStressAndEmphasis()
    {
        var speech = Engine.Speak(WantsEverything, "fish", Frag.Say("move") with { Emphasis = 1 });

        var phonemes = speech.Of(EventId.Phoneme)[..6];
        Assert.That(phonemes.Select(heard => (char)heard.LParam), Is.EqualTo("fɪʃmuv"));
        Assert.That(speech.Of(EventId.Viseme)[..6].Select(heard => heard.LParam & 0xFFFF), Is.EqualTo(new[] { 18, 6, 16, 21, 7, 18 }));
        Assert.That((phonemes[1].LParam >> 16, phonemes[4].LParam >> 16), Is.EqualTo((1, 3)));
    }
}
