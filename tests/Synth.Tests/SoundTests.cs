using SapiVoices.Builder.Analysis;
using SapiVoices.Builder.Audio;
using static SapiVoices.Synth.Tests.Spoken;

namespace SapiVoices.Synth.Tests;

[TestFixtureSource(typeof(Spoken), nameof(VoiceNames))]
internal sealed class SoundTests(string voice)
{
    private readonly Spoken normal = Say(voice, SentenceOf(voice), speech => speech.ReportsPhonemes = true);

    [Test]
    public void IsLoudEnoughAndDoesNotClip()
    {
        Assert.That(20 * Math.Log10(normal.Rms), Is.InRange(-24, -16));
        Assert.That(normal.Samples.Count(sample => Math.Abs((int)sample) > 30000), Is.LessThan(normal.Samples.Length / 2000));
    }

    [Test]
    public void SoundStartsAtOnceAndAnUnmarkedTextEndsOnAShortPause()
    {
        Assert.That(Array.FindIndex(normal.Samples, sample => Math.Abs((int)sample) > 150), Is.InRange(0, normal.SampleRate / 100));
        Assert.That(normal.FinalSilence, Is.InRange(0.05, 0.13));
    }

    [Test]
    public void HasRealEnergyUpToTenKilohertzAndNoHiss()
    {
        var frames = SpeechFrames.Analyze(AudioFile.FromPcm(normal.Samples, normal.SampleRate));
        double Above(float hertz) => 10 * Math.Log10(frames.BandLevels(hertz).Sum(level => Math.Pow(10, level / 10)));
        Assert.That(normal.SampleRate, Is.EqualTo(22050));
        Assert.That(Above(6500) - Above(0), Is.LessThan(-17));
        Assert.That(Above(9000) - Above(0), Is.GreaterThan(-50));
    }

    [Test]
    public void RateScalesTimeAndKeepsPitchAndPhones([Values(1 / 3.0, 3, 6)] double rate)
    {
        var spoken = Say(voice, SentenceOf(voice), speech => (speech.Rate, speech.ReportsPhonemes) = (rate, true));
        Assert.That(spoken.Seconds * rate, Is.EqualTo(normal.Seconds).Within(5).Percent);
        Assert.That(spoken.OfKind(SpeechEventKind.Phoneme).Select(phone => phone.Name), Is.EqualTo(normal.OfKind(SpeechEventKind.Phoneme).Select(phone => phone.Name)));
        if (rate < 6)
            Assert.That(spoken.MedianPitch, Is.EqualTo(normal.MedianPitch).Within(5).Percent);
    }

    [Test]
    public void FastSpeechShortensVowelsBeforeConsonants()
    {
        static double VowelShare(Spoken spoken) => spoken.OfKind(SpeechEventKind.Phoneme)
            .Where(phone => Frontend.Phonetics.Phone.Parse(phone.Name).IsVowel).Sum(phone => phone.Duration.TotalSeconds) / spoken.Seconds;
        Assert.That(VowelShare(Say(voice, SentenceOf(voice), speech => (speech.Rate, speech.ReportsPhonemes) = (3, true))), Is.LessThan(VowelShare(normal) - 0.04));
    }

    [Test]
    public void PitchScalesAndKeepsTime([Values(0.7071, 1.4142)] double pitch)
    {
        var spoken = Say(voice, SentenceOf(voice), speech => speech.Pitch = pitch);
        Assert.That(spoken.MedianPitch / normal.MedianPitch, Is.EqualTo(pitch).Within(3).Percent);
        Assert.That(spoken.Seconds, Is.EqualTo(normal.Seconds).Within(0.03));
    }

    [Test]
    public void VolumesMultiply()
    {
        var half = new Fragment(SentenceOf(voice)) { Style = new SpeechStyle { Volume = 0.5 } };
        Assert.That(Say(voice, [half], speech => speech.Volume = 0.5).Rms / normal.Rms, Is.EqualTo(0.25).Within(0.005));
        Assert.That(Say(voice, [half], speech => speech.Volume = 0).Samples.AsSpan().SequenceEqual(new short[normal.Samples.Length]));
    }

    [Test]
    public void EnglishIsInTheSameVoice() =>
        Assert.That(Say(voice, "Open the file menu and choose a folder").MedianPitch, Is.EqualTo(normal.MedianPitch).Within(15).Percent);
}
