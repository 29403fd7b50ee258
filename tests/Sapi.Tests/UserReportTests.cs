namespace SapiVoices.Sapi.Tests;

/// <summary>Faults that users report of other engines.</summary>
internal sealed class UserReportTests
{
    private RawEngine macedonian;

    [SetUp]
    public void CreateEngine() => macedonian = Published.Engine.Create("mk");

    [TearDown]
    public void ReleaseEngine() => macedonian?.Dispose();

    [Test]
    public void SinhalaWordsCanBeHighlighted()
    {
        using var sinhala = Published.Engine.Create("si");

        Assert.That(sinhala.Speak("මම ගෙදර යනවා").Words.Select(word => word.Span), Is.EqualTo(new[] { (0, 2), (3, 4), (8, 4) }));
    }

    [Test]
    public void NvdaGetsABookmarkAfterEachSentence()
    {
        Frag[] text = ["Еден.", Frag.Bookmark("7"), "Два.", Frag.Bookmark("8")];
        var marks = macedonian.SpeakAsNvda(text).Events;
        var speech = macedonian.Speak(text);

        Assert.That(marks.Select(mark => (mark.WParam, mark.ParameterType)), Is.EqualTo(new[] { (7L, HeardEvent.StringType), (8L, HeardEvent.StringType) }));
        Assert.That(marks[0].Offset, Is.InRange(speech.SampleRate / 4, speech.Words[1].Offset));
        Assert.That(Acoustics.Rms(speech.Between(marks[0].Offset, speech.Words[1].Offset)), Is.LessThan(Acoustics.Rms(speech.Samples) / 5));
        Assert.That(speech.SecondsAt(speech.ByteCount - marks[1].Offset), Is.LessThan(0.05));
    }

    [Test]
    public void JawsBookmarksNeitherSoundNorJoinWords() =>
        Assert.That(macedonian.Speak("добар", Frag.Bookmark("3"), "ден").SoundsLike(macedonian.Speak("добар ден")));

    [Test]
    public void WordEventsArriveJustBeforeTheirAudio()
    {
        var speech = macedonian.Speak(new FakeSite { Interest = FakeSite.InterestIn(EventId.Word, EventId.Phoneme) }, "еден два три");

        var firstPhones = speech.Words.Select(word => speech.Of(EventId.Phoneme).Find(phone => phone.WrittenOnArrival == word.WrittenOnArrival));
        Assert.That(string.Concat(firstPhones.Select(phone => (char)phone.LParam)), Is.EqualTo("ɛdt"));
        Assert.That(speech.Words.Select(word => word.WrittenOnArrival).Distinct().Count(), Is.EqualTo(3));
    }

    [Test]
    public void TimedBreaksAreKept() =>
        Assert.That(macedonian.Speak("да", Frag.Silence(700), "не").Seconds - macedonian.Speak("да", "не").Seconds, Is.EqualTo(0.7).Within(0.010));

    [TestCaseSource(typeof(Sample), nameof(Sample.All))]
    public void SixTimesTheSpeedKeepsThePitchAndEveryPhone(Sample sample)
    {
        using var engine = Published.Engine.Create(sample.Language);
        var text = Frag.Say(string.Join(sample.Gap, Enumerable.Repeat(sample.Sentence, 4)));
        var site = new FakeSite { Interest = FakeSite.InterestIn(EventId.Phoneme) };

        var (normal, fast) = (engine.Speak(site, text), engine.Speak(site, text with { Rate = 16 }));

        Assert.That(normal.Seconds / fast.Seconds, Is.EqualTo(6).Within(10).Percent);
        Assert.That(engine.Speak(Sample.Hum with { Rate = 16 }).Pitch(), Is.EqualTo(engine.Speak(Sample.Hum).Pitch()).Within(8).Percent);
        Assert.That(fast.Events.Select(phone => phone.LParam), Is.EqualTo(normal.Events.Select(phone => phone.LParam)));
    }

    [Test]
    public void ATypedLetterStartsAtOnceAndDoesNotTouchTheNext()
    {
        using var thai = Published.Engine.Create("th");
        var speech = thai.Speak(new FakeSite { Interest = FakeSite.InterestIn(EventId.Phoneme) }, Frag.Spell("ม"));

        Assert.That(string.Concat(speech.Events.Select(phone => (char)phone.LParam)), Does.StartWith("mɔ"));
        Assert.That(speech.LeadingSilence(), Is.LessThanOrEqualTo(0.010));
        Assert.That(speech.TrailingSilence(), Is.InRange(0.040, 0.110));
    }

    /// <summary>NVDA normalizes the letter, puts a space between its two parts, and sends that as plain text.</summary>
    [Test]
    public void NvdasLoneSaraAmIsNamedAsOneLetter([Values("th", "mk")] string voice, [Values("", " ")] string after)
    {
        using var engine = Published.Engine.Create(voice);
        var named = engine.SpeakAsNvda(Frag.Spell("ำ"));

        Assert.That(named.IsAudible() && engine.SpeakAsNvda($"\u0E4D \u0E32{after}", Frag.Bookmark("1")).SoundsLike(named));
    }

    [Test]
    public void OnlyTheCapitalIsRaised()
    {
        var (level, raised) = (macedonian.Speak("А", " потоа"), macedonian.Speak(Frag.Say("А") with { Pitch = 15 }, " потоа"));

        double Ratio(int word) => Acoustics.PitchRatio(raised.AudioOfWord(word), level.AudioOfWord(word), level.SampleRate);
        Assert.That(Ratio(0), Is.EqualTo(1.54).Within(4).Percent);
        Assert.That(Ratio(1), Is.EqualTo(1).Within(2).Percent);
    }

    [Test]
    public void SpellingDoesNotSpreadToMenuText()
    {
        var before = macedonian.Speak("Алатки");

        var mixed = macedonian.Speak("Поставки ", Frag.Spell("п"));

        Assert.That(mixed.Words.Select(word => word.Span), Is.EqualTo(new[] { (0, 8), (9, 1) }));
        Assert.That(macedonian.Speak("Алатки").SoundsLike(before));
        Assert.That(before.Words, Has.Count.EqualTo(1));
    }
}
