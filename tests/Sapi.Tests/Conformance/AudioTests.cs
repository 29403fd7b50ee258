namespace SapiVoices.Sapi.Tests.Conformance;

internal sealed class AudioTests(Sample sample) : VoiceFixture(sample)
{
    [Test]
    public void Check11WritesHoldWholeSamplesWhateverCountIsReported([Values(0u, 1u, 0xDEADBEEF)] uint reported)
    {
        var speech = Engine.Speak(new FakeSite { ReportedCount = reported }, Sample.Sentence);

        Assert.That(speech.Writes, Has.All.Matches<int>(bytes => bytes > 0 && bytes % 2 == 0));
        Assert.That(speech.SoundsLike(Plain));
    }

    [Test]
    public void Check12AFailedWriteEndsTheCallAndTheNextWorks()
    {
        var speech = Engine.Speak(new FakeSite { Interruption = (0.2, site => site.FailsWrites = true) }, Sample.Sentence);

        Assert.That(speech.Result, Is.Negative);
        Assert.That(speech.Writes[..^1].Sum(), Is.EqualTo(speech.InterruptedAt), "only one write may be refused");
        Assert.That(Engine.Speak(Sample.Sentence).SoundsLike(Plain));
    }

    [Test]
    public void Check13SoundStartsWithin10Milliseconds()
    {
        Frag[] utterances = [.. Sample.Words, $"  {Sample.Sentence}", "25", "Paste", "file", Frag.Spell(Sample.Words[0][..1]), Frag.Spell("p")];

        Assert.That(utterances.Select(text => (text.Text, Engine.Speak(text).LeadingSilence())).Where(start => start.Item2 > 0.010), Is.Empty);
    }

    [Test]
    public void Check14PollsAreAtMost20MillisecondsOfAudioApart()
    {
        var speech = Engine.Speak(new FakeSite { Rate = -10 }, Sample.Sentences(2), Frag.Silence(300), Sample.Words[0]);

        long[] polls = [0, .. speech.Polls, speech.ByteCount];
        Assert.That(polls.Zip(polls[1..], (from, to) => speech.SecondsAt(to - from)).Max(), Is.InRange(0.001, 0.0201));
    }

    [Test]
    public void Check15NothingIsWrittenAfterAnAbort([Values(0, 0.3)] double seconds)
    {
        var speech = Engine.Speak(new FakeSite { Interruption = (seconds, site => site.Abort()) }, Sample.Sentences(3), Frag.Bookmark("1"));

        Assert.That((speech.Result, speech.ByteCount), Is.EqualTo((0, speech.InterruptedAt)));
        Assert.That(speech.Bookmarks, Is.Empty);
        Assert.That(Engine.Speak(Sample.Sentence).SoundsLike(Plain));
    }

    [TestCase(1, 1, new[] { 0, 1, 2, 3 })]
    [TestCase(2, 2, new[] { 0, 1, 3 })]
    [TestCase(-1, -1, new[] { 0, 1, 0, 1, 2, 3 })]
    [TestCase(0, 0, new[] { 0, 1, 1, 2, 3 })]
    [TestCase(9, 2, new[] { 0, 1 })]
    [TestCase(-9, -1, new[] { 0, 1 })]
    public void Check16SkipsFromTheSecondSentenceReportTrueCounts(int asked, int achieved, int[] sentencesHeard)
    {
        string text = Sample.Sentences(4);
        var whole = Engine.Speak(text);
        double insideSecond = whole.SecondsAt(whole.Of(EventId.Sentence)[1].Offset) + 0.3;

        var speech = Engine.Speak(new FakeSite { Interruption = (insideSecond, site => site.Skip(asked)) }, text);

        Assert.That(speech.Result, Is.Zero);
        Assert.That(speech.CompletedSkips, Is.EqualTo(new[] { achieved }));
        Assert.That(speech.Of(EventId.Sentence).Select(heard => heard.Span.Position / (text.Length / 4)), Is.EqualTo(sentencesHeard));
        long next = speech.Words.Find(word => word.Offset >= speech.InterruptedAt)?.Offset ?? speech.ByteCount;
        Assert.That(speech.SecondsAt(next - speech.InterruptedAt), Is.LessThan(0.02), "the rest of the sentence must not be heard");
    }

    [Test]
    public void Check22SilenceAddsItsLengthAtAnyRate([Values(0, 10)] int rate)
    {
        var without = Engine.Speak(new FakeSite { Rate = rate }, Sample.Words[0], Sample.Words[1]);
        var with = Engine.Speak(new FakeSite { Rate = rate }, Sample.Words[0], Frag.Silence(500), Sample.Words[1]);

        Assert.That(with.Seconds - without.Seconds, Is.EqualTo(0.5).Within(0.010));
    }

    [Test]
    public void Check22SilenceIsZerosAndCanBeAborted()
    {
        var speech = Engine.Speak(new FakeSite { Interruption = (0.1, site => site.Abort()) }, Frag.Silence(60_000), Sample.Sentence);

        Assert.That(speech.Seconds, Is.InRange(0.1, 0.121));
        Assert.That(speech.Samples, Has.All.Zero);
    }
}
