using CsCheck;
using SapiVoices.Builder.Analysis;
using SapiVoices.Builder.Audio;
using SapiVoices.Builder.Voices;

namespace SapiVoices.Training.Tests.Builder;

/// <summary>Each file in Sounds is a quarter of a second of 440 Hz at half of full scale, encoded by sox, flac or opusenc.</summary>
internal sealed class AudioFileTests : ScratchFixture
{
    private static readonly string[] Files = ["tone.wav", "tone.flac", "tone.opus", "tone.mp3"];

    [TestCaseSource(nameof(Files))]
    public void EachFormatGivesTheToneThatWasEncoded(string name)
    {
        var sound = AudioFile.Read(SoundPath(name));
        var middle = sound.Slice(0.08, 0.2);

        Assert.That(sound.Seconds, Is.EqualTo(0.25).Within(name.EndsWith('3') ? 0.07 : 0.001));
        Assert.That(Scratch.Decibels(middle.Samples), Is.EqualTo(-9).Within(0.7));
        Assert.That(middle.Samples.Zip(middle.Samples.Skip(1)).Count(pair => pair.First < 0 && pair.Second >= 0), Is.EqualTo(440 * 0.12).Within(1));
    }

    [Test]
    public void FlacIsLossless() =>
        Assert.That(AudioFile.Read(SoundPath("tone.flac")).Samples[100..^100], Is.EqualTo(Scratch.Tone(440, 0.25, 44100).Samples[100..^100]).Within(1e-4));

    [TestCaseSource(nameof(Files))]
    public void DamageIsReadThroughOrRefusedButNeverCrashes(string name)
    {
        byte[] whole = File.ReadAllBytes(SoundPath(name));
        int refused = 0;
        Gen.Select(Gen.Int[0, 120], Gen.Byte, Gen.Int[0, whole.Length]).Sample((place, value, length) =>
        {
            byte[] damaged = [.. whole];
            damaged[place] = value;
            File.WriteAllBytes(PathOf(name), damaged[..(length % 3 == 0 ? length % 40 : length)]);
            try
            {
                Assert.That(AudioFile.Read(PathOf(name)).Samples, Is.Not.Empty);
            }
            catch (InvalidDataException)
            {
                refused++;
            }
        }, seed: "0000000000001", iter: 40, threads: 1);
        Assert.That(refused, Is.Positive);
    }

    [Test]
    public void OneWrongBitInFlacIsNoticed()
    {
        byte[] file = File.ReadAllBytes(SoundPath("tone.flac"));
        file[^200] ^= 1;
        File.WriteAllBytes(PathOf("a.flac"), file);
        Assert.That(() => AudioFile.Read(PathOf("a.flac")), Throws.TypeOf<InvalidDataException>());
    }

    [TestCase(48000, 22050)]
    [TestCase(16000, 22050)]
    public void ResamplingKeepsAToneInPlace(int from, int to) =>
        Assert.That(Scratch.Tone(1000, 0.1, from).Resample(to).Samples[100..2000], Is.EqualTo(Scratch.Tone(1000, 0.1, to).Samples[100..2000]).Within(0.002));

    [Test]
    public void ResamplingRemovesWhatWouldAlias() => Assert.That(Scratch.Decibels(Scratch.Tone(10000, 0.1, 22050).Resample(16000).Samples[100..^100]), Is.LessThan(-50));

    [Test]
    public void PitchMarksFallOnThePulsesWhicheverWayUpTheyAre([Values(1, -1)] int sign)
    {
        const int Period = 160, FirstPulse = 57;
        float[] samples = [.. Enumerable.Range(Period - FirstPulse, 8000).Select(i => i % Period).Select(since => sign * 0.5f * MathF.Exp(-since / 20f) * MathF.Sin(0.25f * since))];
        var audio = new Recording(samples, 16000);

        var marks = PitchMarker.Mark(audio, PitchTracker.Track(audio, SpeechFrames.StepSeconds));

        Assert.That(marks, Has.Count.InRange(45, 50));
        Assert.That(marks.Select(mark => mark.Period), Is.All.EqualTo(Period));
        Assert.That(marks.Select(mark => mark.Position % Period - FirstPulse), Is.All.InRange(0, 16));
    }

    private static string SoundPath(string name) => Path.Combine(AppContext.BaseDirectory, "Builder", "Sounds", name);
}
