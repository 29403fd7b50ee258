using CsCheck;
using static SapiVoices.Synth.Tests.Spoken;

namespace SapiVoices.Synth.Tests;

internal sealed class StreamingTests
{
    private const string ThreeSentences = "Еден ден. Два дена. Три дена.";

    [Test]
    public void BufferSizeChangesNothing([Values("km", "si")] string voice, [Values(1, 7, 100_000)] int size)
    {
        Spoken usual = Say(voice, SentenceOf(voice)), other = Say(voice, SentenceOf(voice), bufferSize: size);
        Assert.That(other.Samples.AsSpan().SequenceEqual(usual.Samples));
        Assert.That(other.Events, Is.EqualTo(usual.Events));
    }

    [Test]
    public void EightThreadsGiveTheSamplesOfOne()
    {
        var voice = new VoiceLibrary(userFolder: EmptyUserFolder).Load("th");
        var together = new short[8][];
        var threads = Enumerable.Range(0, 8).Select(i => new Thread(() => together[i] = Drain(voice.Speak(SentenceOf("th") + " Firefox 25"), voice.SampleRate).Samples)).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        short[] alone = Say("th", SentenceOf("th") + " Firefox 25").Samples;
        Assert.That(together.All(samples => samples.AsSpan().SequenceEqual(alone)));
    }

    [Test]
    public void EachEventComesJustBeforeItsSample()
    {
        var speech = Library.Load("mk").Speak(ThreeSentences);
        speech.ReportsPhonemes = true;
        var (buffer, read, events) = (new short[5000], 0L, 0);
        for (int count = 1; count > 0; read += count = speech.Read(buffer))
        {
            for (; speech.TryTakeEvent(out var next); events++)
                Assert.That(next.Sample, Is.EqualTo(read));
        }

        Assert.That(events, Is.GreaterThan(20));
    }

    [Test]
    public void ANumberRaisesOneWordEventOnItsOwnText()
    {
        var words = Say("mk", "има 125 книги").OfKind(SpeechEventKind.Word);
        Assert.That(words.Select(word => (word.TextStart, word.TextLength)), Is.EqualTo(new[] { (0, 3), (4, 3), (8, 5) }));
    }

    [Test]
    public void BookmarksAloneGiveEventsAndNoAudio()
    {
        var spoken = Say("km", [Mark("1"), new Fragment(" "), Mark("end")]);
        Assert.That(spoken.Samples, Is.Empty);
        Assert.That(spoken.OfKind(SpeechEventKind.Bookmark).Select(mark => mark.Name), Is.EqualTo(new[] { "1", "end" }));
    }

    [Test]
    public void SentencesInTwoTextsLastAsLongAsInOne([Values(".", ",", "?")] string mark, [Values(1, 3)] double rate)
    {
        double Seconds(string text) => Say("mk", text, speech => speech.Rate = rate).Seconds;
        var (first, second) = ("Има еден ден" + mark, "Има два дена.");
        Assert.That(Seconds(first) + Seconds(second), Is.EqualTo(Seconds($"{first} {second}")).Within(4).Percent);
    }

    [TestCase("мама.", 1, 0.4)]
    [TestCase("мама,", 1, 0.2)]
    [TestCase("мама", 1, 0.06)]
    [TestCase("мама\n", 1, 0.06)]
    [TestCase("мама.", 2, 0.18)]
    public void ATextEndsWithThePauseThatItsLastMarkIsOwed(string text, double rate, double seconds) =>
        Assert.That(Say("mk", text, speech => speech.Rate = rate).FinalSilence, Is.EqualTo(seconds).Within(0.02));

    [Test]
    public void BookmarksBetweenWordsChangeNoSample() => Assert.That(
        Say("mk", [new Fragment("добар"), Mark("3"), new Fragment("ден")]).Samples.AsSpan().SequenceEqual(Say("mk", "добар ден").Samples));

    [Test]
    public void TimedSilenceAddsItsLengthAtAnyRate([Values(0.5, 1, 4)] double rate)
    {
        var silence = new Fragment(FragmentKind.Silence, default) { Silence = TimeSpan.FromMilliseconds(700) };
        var with = Say("mk", [new Fragment("да"), silence, new Fragment("каже")], speech => speech.Rate = rate);
        Assert.That(with.Seconds - Say("mk", "да каже", speech => speech.Rate = rate).Seconds, Is.EqualTo(0.7).Within(0.002));
    }

    [TestCase(1, 1, 20)]
    [TestCase(0, 0, 10)]
    [TestCase(-1, -1, 0)]
    [TestCase(-5, -1, 0)]
    [TestCase(2, 1, null)]
    public void SkippingFromTheSecondSentence(int count, int moved, int? resumesAt)
    {
        var voice = Library.Load("mk");
        var speech = voice.Speak(ThreeSentences);
        short[] buffer = new short[100];
        while (!(speech.TryTakeEvent(out var next) && next is { Kind: SpeechEventKind.Sentence, TextStart: 10 }))
            Assert.That(speech.Read(buffer), Is.Positive);
        Assert.That(speech.SkipSentences(count), Is.EqualTo(moved));
        Assert.That(Drain(speech, voice.SampleRate).OfKind(SpeechEventKind.Word).Select(word => (int?)word.TextStart).FirstOrDefault(), Is.EqualTo(resumesAt));
    }

    [Test]
    public void AnyTextAndFactorsGiveOrderedEventsInsideTheText()
    {
        var factor = Gen.OneOf(double.NaN, double.PositiveInfinity, -1, 0, 0.5, 1, 3, 1e9);
        var letters = Gen.OneOf(Gen.Char['ก', '๛'], Gen.Char['ក', '៩'], Gen.Char['අ', 'ෳ'], Gen.Char['Ѐ', 'џ'], Gen.Char[' ', '~'], Gen.Char);
        Gen.Select(Gen.OneOf(Sentences.Keys.ToArray()), Gen.String[letters, 0, 12], factor, factor).Array[150].Sample(
            cases => Array.ForEach(cases, drawn =>
            {
                var (voice, text, rate, pitch) = drawn;
                var spoken = Say(voice, text, speech => (speech.Rate, speech.Pitch) = (rate, pitch));
                Assert.That(spoken.Events.Select(next => next.Sample), Is.Ordered);
                Assert.That(spoken.Events.All(next => next.TextStart >= 0 && next.TextStart + next.TextLength <= text.Length));
                Assert.That(!text.Any(char.IsAsciiLetterOrDigit) || spoken.Rms > 0.003, $"{text} is audible");
            }),
            seed: Seed, iter: 1, threads: 1);
    }

    private static Fragment Mark(string name) => new(FragmentKind.Bookmark, name.AsMemory());
}
