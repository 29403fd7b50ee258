namespace SapiVoices.Sapi.Tests.Conformance;

/// <summary>NVDA adds no silence between calls, and makes one for each sentence of Say All and each spelled letter.</summary>
internal sealed class EndingTests(Sample sample) : VoiceFixture(sample)
{
    [Test]
    public void Check33TwoSentencesLastAsLongInTwoCallsAsInOne([Values(0, 10)] int rate)
    {
        var site = new FakeSite { Rate = rate };
        var (alone, both) = (Engine.Speak(site, Sample.Sentences(1)), Engine.Speak(site, Sample.Sentences(2)));

        Assert.That(2 * alone.Seconds, Is.EqualTo(both.Seconds).Within(10).Percent);
        // The total alone would hide a missing pause behind a long sentence.
        double second = both.SecondsAt(both.Of(EventId.Sentence)[1].Offset);
        Assert.That(alone.Seconds, Is.EqualTo(second).Within(0.03));
    }

    [Test]
    public void Check33ATextWithNoMarkEndsOnABriefPauseThatFollowsTheRate()
    {
        var slow = Engine.Speak(new FakeSite { Rate = -10 }, Sample.Hum);

        Assert.That(Engine.Speak(Sample.Hum).TrailingSilence(), Is.InRange(0.04, 0.11));
        Assert.That(slow.TrailingSilence(), Is.GreaterThan(0.12));
        Assert.That(Engine.Speak(Sample.Sentences(1)).TrailingSilence(), Is.GreaterThan(Plain.TrailingSilence() + 0.1));
    }

    [Test]
    public void Check33AnAbortCutsTheClosingPause()
    {
        var whole = Engine.Speak(Sample.Sentences(1));
        double inPause = whole.Seconds - whole.TrailingSilence() / 2;

        var speech = Engine.Speak(new FakeSite { Interruption = (inPause, site => site.Abort()) }, Sample.Sentences(1));

        Assert.That(speech.ByteCount, Is.EqualTo(speech.InterruptedAt).And.LessThan(whole.ByteCount));
    }
}
