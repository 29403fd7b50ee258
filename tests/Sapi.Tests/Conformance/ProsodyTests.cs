namespace SapiVoices.Sapi.Tests.Conformance;

internal sealed class ProsodyTests(Sample sample) : VoiceFixture(sample)
{
    private Frag Sentence => Sample.Sentence;

    [TestCase(-10, 1 / 3.0)]
    [TestCase(10, 3)]
    public void Check17RateChangesSpeedButNotPitch(int rate, double factor)
    {
        string text = Sample.Sentences(2) + Sample.Sentence;
        var (normal, speech) = (Engine.Speak(text), Engine.Speak(new FakeSite { Rate = rate }, text));

        Assert.That(normal.Seconds / speech.Seconds, Is.EqualTo(factor).Within(10).Percent);
        Assert.That(Engine.Speak(new FakeSite { Rate = rate }, Sample.Hum).Pitch(), Is.EqualTo(Engine.Speak(Sample.Hum).Pitch()).Within(6).Percent);
    }

    [Test]
    public void Check18SiteAndFragmentRatesAdd()
    {
        var split = Engine.Speak(new FakeSite { Rate = 5 }, Sentence with { Rate = 5 });
        var fastest = Engine.Speak(new FakeSite { Rate = 10 }, Sentence with { Rate = 7 });

        Assert.That(split.Seconds, Is.EqualTo(Engine.Speak(new FakeSite { Rate = 10 }, Sentence).Seconds).Within(0.001));
        Assert.That(Plain.Seconds / fastest.Seconds, Is.GreaterThanOrEqualTo(6));
    }

    [Test]
    public void Check19VolumesMultiply()
    {
        var quarter = Engine.Speak(new FakeSite { Volume = 50 }, Sentence with { Volume = 50 });
        var mute = Engine.Speak(new FakeSite { Volume = 0 }, Sentence);

        Assert.That(Acoustics.Rms(quarter.Samples) / Acoustics.Rms(Plain.Samples), Is.EqualTo(0.25).Within(2).Percent);
        Assert.That((mute.ByteCount, Acoustics.Rms(mute.Samples)), Is.EqualTo((Plain.ByteCount, 0)));
    }

    [Test]
    public void Check20ARateChangeTakesEffectMidSentence()
    {
        var speech = Engine.Speak(new FakeSite { Interruption = (0.3, site => site.ChangeRate(10)) }, Sentence);

        Assert.That(speech.Between(0, speech.InterruptedAt), Is.EqualTo(Plain.Between(0, speech.InterruptedAt)));
        Assert.That((Plain.Seconds - 0.3) / (speech.Seconds - 0.3), Is.InRange(1.9, 3.3));
    }

    [Test]
    public void Check20AVolumeChangeTakesEffectMidSentence()
    {
        var speech = Engine.Speak(new FakeSite { Interruption = (0.3, site => site.ChangeVolume(20)) }, Sentence);

        double Gain(long start, long end) => Acoustics.Rms(speech.Between(start, end)) / Acoustics.Rms(Plain.Between(start, end));
        Assert.That(Gain(0, speech.InterruptedAt), Is.EqualTo(1));
        Assert.That(Gain(speech.InterruptedAt, speech.ByteCount), Is.EqualTo(0.2).Within(5).Percent);
    }

    [Test]
    public void Check21PitchMovesInQuarterTones([Values(-25, -12, 12, 40)] int steps)
    {
        var speech = Engine.Speak(Sentence with { Pitch = steps });

        Assert.That(speech.Seconds, Is.EqualTo(Plain.Seconds).Within(2).Percent);
        Assert.That(Acoustics.PitchRatio(speech.Samples, Plain.Samples, Plain.SampleRate), Is.EqualTo(Math.Pow(2, steps / 24.0)).Within(3).Percent);
    }

    [Test]
    public void Check21PitchDoesNotLeakIntoLaterFragments()
    {
        Frag first = Sample.Words[0];
        var (level, raised) = (Engine.Speak(first, Sentence), Engine.Speak(first with { Pitch = 24 }, Sentence));

        short[] AfterFirst(Recording speech) => speech.Between(speech.Words[1].Offset, speech.ByteCount);
        Assert.That(raised.SoundsLike(level), Is.False);
        Assert.That(Acoustics.PitchRatio(AfterFirst(raised), AfterFirst(level), Plain.SampleRate), Is.EqualTo(1).Within(1).Percent);
        Assert.That(Engine.Speak(Sentence).SoundsLike(Plain));
    }

    [Test]
    public void AnEmphasisedWordIsLongerAndLouder()
    {
        short[] MiddleWord(int emphasis) => Engine.Speak(Sample.Words[0], Frag.Say(Sample.Words[1]) with { Emphasis = emphasis }, Sample.Words[2]).AudioOfWord(1);

        Assert.That(MiddleWord(1), Has.Length.GreaterThan(MiddleWord(0).Length * 1.05));
        Assert.That(Acoustics.Rms(MiddleWord(1)), Is.GreaterThan(Acoustics.Rms(MiddleWord(0))));
    }

    [Test]
    public void AbsurdRatesAndPitchesStillGiveSpeech([Values(int.MinValue, int.MaxValue)] int steps)
    {
        var speech = Engine.Speak(new FakeSite { Rate = steps, Volume = ushort.MaxValue }, Sentence with { Rate = steps, Pitch = steps, Volume = -1 });

        Assert.That(speech.IsAudible());
        Assert.That(speech.Seconds / Plain.Seconds, Is.InRange(0.08, 6));
    }
}
