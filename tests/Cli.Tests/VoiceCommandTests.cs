using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using SapiVoices.Builder.Audio;

namespace SapiVoices.Cli.Tests;

internal sealed class VoiceCommandTests : CommandFixture
{
    [Test]
    [Platform("Linux")]
    [SupportedOSPlatform("linux")]
    public void AVolunteerGoesFromPromptsToAnInstalledVoice()
    {
        const string Sentence = "Мајка ми купи риба на пазар.";
        File.WriteAllText(PathOf("book.txt"), Sentence);
        Assert.That(Run("voice", "prompts", "mine", "--language", "mk", "--text", "book.txt").Output, Does.Contain("Chose 1 prompts"));

        // Two recorders have no sound server. The third hears speech that fits in one pipeful, so all of it is there before Enter stops it.
        _ = Run("say", "--voice", "mk", "--rate", "4", "--output", "said.wav", Sentence).Output;
        short[] said = [.. new short[7000], .. AudioFile.Read(PathOf("said.wav")).Resample(44100).ToPcm().Take(18000), .. new short[7000]];
        File.WriteAllBytes(PathOf("heard.raw"), MemoryMarshal.AsBytes<short>(said));
        MockProgram("pw-record", "exit 1");
        MockProgram("parecord", "exit 1");
        MockProgram("arecord", "exec /bin/dd if=heard.raw bs=64k");
        Variables["PATH"] = Home + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH");
        Assert.That(Pipe("\n\n", "voice", "record", "mine").Output, Does.Contain(Sentence).And.Contain("1 of 1 prompts are recorded"));

        _ = Run("say", "--voice", "mk", "--output", "mine/wav/0001.wav", Sentence).Output;
        Assert.That(Run("voice", "build", "mine", "--output", "mk-mine.voice", "--report", "check.html").Output, Does.Contain("recorded units").And.Contain("Wrote check.html"));
        _ = Run("voice", "install", "mk-mine.voice").Output;
        Assert.That(Run("say", "--voice", "mk-mine", "--output", "-", "риба").Bytes, Has.Length.GreaterThan(8000));
        _ = Run("voice", "remove", "mk-mine").Output;
        Assert.That(Run("voices").Output, Does.Not.Contain("mk-mine"));
    }

    [TestCase("voice prompts mine", "--language")]
    [TestCase("voice record mine", "has no prompts")]
    [TestCase("voice build mine --language mk --output take.wav", "ending in .voice")]
    [TestCase("voice check mine --language mk", "no folder mine")]
    [TestCase("voice remove mk-male", "comes with SapiVoices")]
    public void ABadRequestNamesItsCause(string line, string cause) => Run(line.Split(' ')).AssertRefused(cause);

    [Test]
    public void APlotIsAsWideAsItsSpeechAndShowsPitch()
    {
        _ = Run("say", "--voice", "th", "--plot", "a.png", "--output", "a.wav", "สวัสดี").Output;

        var picture = BigGustave.Png.Open(PathOf("a.png"));
        var pixels = from x in Enumerable.Range(70, picture.Width - 70) from y in Enumerable.Range(0, picture.Height) select picture.GetPixel(x, y);
        Assert.That(picture.Width, Is.EqualTo(90 + 500 * AudioFile.Read(PathOf("a.wav")).Seconds).Within(1));
        Assert.That(pixels.Count(pixel => pixel is { R: 0, G: 0, B: > 200 }), Is.GreaterThan(200), "the pitch line");
        Assert.That(pixels.Count(pixel => pixel is { R: < 100, G: < 100, B: < 100 }), Is.GreaterThan(2000), "the formants");
    }

    [SupportedOSPlatform("linux")]
    private void MockProgram(string name, string script)
    {
        File.WriteAllText(PathOf(name), $"#!/bin/sh\n{script}\n");
        File.SetUnixFileMode(PathOf(name), UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
    }
}
