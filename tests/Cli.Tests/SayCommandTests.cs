using System.Runtime.Versioning;
using System.Text.Json;
using NAudio.Wave;

namespace SapiVoices.Cli.Tests;

internal sealed class SayCommandTests : CommandFixture
{
    private const string Text = "Добар ден, како сте денес?";

    [Test]
    public void VoicesListsEachLanguageAndItsNamesWork()
    {
        string[][] voices = [.. Run("voices").Output.TrimEnd().Split('\n').Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))];
        Assert.That(voices.Select(voice => voice[1]), Is.SupersetOf(new[] { "km", "th", "si", "mk" }));
        Assert.That(Run("normalize", "--voice", voices.First(voice => voice[1] == "mk")[0], "3").Output, Is.EqualTo("три\n"));
    }

    [Test]
    public void StandardOutputGetsTheSameWaveAsAFile()
    {
        Assert.That(Run("say", "--voice", "mk", "--output", "a.wav", Text).Output, Is.Empty);
        Assert.That(Pipe(Text, "say", "--voice", "mk", "--output", "-").Bytes, Is.EqualTo(File.ReadAllBytes(PathOf("a.wav"))));
    }

    [Test]
    public void WithoutAVoiceTheTextChoosesOne() =>
        Assert.That(Run("say", "--output", "-", Text).Bytes, Is.Not.Empty.And.EqualTo(Run("say", "-v", "mk", "--output", "-", Text).Bytes));

    [Test]
    public void EnglishCanBeAskedForAndThenReadsTheNumbers()
    {
        byte[] expected = Run("say", "--voice", "km", "--output", "-", "seven").Bytes;
        Assert.That(Run("say", "--voice", "en", "--output", "-", "7").Bytes, Is.Not.Empty.And.EqualTo(expected));
    }

    [Test]
    public void NoWaveIsWrittenUnderAnotherFormatsName()
    {
        Run("say", "--voice", "mk", "--output", "a.MP3", Text).AssertRefused("WAV");
        Assert.That(File.Exists(PathOf("a.MP3")), Is.False);
    }

    [Test]
    public void MarkupCanAskForAGender()
    {
        byte[] Spoken(string attribute) =>
            Run("say", "--voice", "th-male", "--ssml", "--output", "-", $"<speak><voice {attribute}>สวัสดี</voice></speak>").Bytes;

        Assert.That(Spoken("gender='female'"), Is.EqualTo(Spoken("name='th-female'")).And.Not.EqualTo(Spoken("gender='male'")));
    }

    [Test]
    public void RateShortensAndVolumeSoftens()
    {
        var (normal, fast, soft) = (Say(), Say("--rate", "2"), Say("--volume", "50"));
        Assert.That((double)fast.Length / normal.Length, Is.EqualTo(0.5).Within(0.06));
        Assert.That(soft.Max() / normal.Max(), Is.EqualTo(0.5).Within(0.02));
    }

    [Test]
    public void NegativePitchChangesTheSoundButNotItsLength()
    {
        var (normal, low) = (Say(), Say("--pitch", "-12"));
        Assert.That(low, Has.Length.EqualTo(normal.Length).Within(2).Percent);
        Assert.That(low.Take(4000), Is.Not.EqualTo(normal.Take(4000)));
    }

    [Test]
    public void EventsIndexTheMarkupInOrder()
    {
        string lines = Run("say", "--voice", "mk", "--ssml", "--output", "a.wav", "--events", "-", "<speak>еден <mark name='m'/>два</speak>").Output;
        var events = lines.TrimEnd().Split('\n').Select(line => JsonDocument.Parse(line).RootElement).ToList();
        var described = events.Where(each => each.GetProperty("type").GetString() is "word" or "bookmark")
            .Select(each => (each.TryGetProperty("start", out var start) ? start : each.GetProperty("name")).ToString());
        Assert.That(described, Is.EqualTo(new[] { "7", "m", "28" }));
        Assert.That(events.Select(each => each.GetProperty("sample").GetInt64()), Is.Ordered);
    }

    [Test]
    public void RefusedRequestLeavesTheOutputFileAlone()
    {
        File.WriteAllText(PathOf("a.wav"), "earlier");
        Run("say", "--voice", "mk", "--output", "a.wav", "--file", "missing.txt").AssertRefused("missing.txt");
        Assert.That(File.ReadAllText(PathOf("a.wav")), Is.EqualTo("earlier"));
    }

    [Test]
    [Platform("Linux")]
    [SupportedOSPlatform("linux")]
    public void PlaybackPassesOverAPlayerThatHasNoDevice()
    {
        Variables["PATH"] = Home;
        Run("say", "--voice", "mk", Text).AssertRefused("--output");
        InstallPlayer("pw-play", "exit 1");
        InstallPlayer("aplay", "/bin/cat > played.raw");
        Assert.That(Run("say", "--voice", "mk", Text).Output, Is.Empty);
        Assert.That(new FileInfo(PathOf("played.raw")).Length, Is.EqualTo(2 * Say().Length));
    }

    [SupportedOSPlatform("linux")]
    private void InstallPlayer(string name, string script)
    {
        File.WriteAllText(PathOf(name), $"#!/bin/sh\n{script}\n");
        File.SetUnixFileMode(PathOf(name), UnixFileMode.UserRead | UnixFileMode.UserExecute);
    }

    private float[] Say(params string[] options)
    {
        using var wave = new WaveFileReader(new MemoryStream(Run(["say", "--voice", "mk", "--output", "-", .. options, Text]).Bytes));
        float[] samples = new float[wave.SampleCount];
        Assert.That(wave.ToSampleProvider().Read(samples), Is.EqualTo(samples.Length).And.Positive);
        return samples;
    }
}
