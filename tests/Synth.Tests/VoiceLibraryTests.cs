using CsCheck;
using static SapiVoices.Synth.Tests.Spoken;

namespace SapiVoices.Synth.Tests;

internal sealed class VoiceLibraryTests
{
    private readonly byte[] goodVoice = File.ReadAllBytes(Library.Load("mk").Info.Path);
    private DirectoryInfo user;

    [SetUp]
    public void MakeUserFolder() => (user = Directory.CreateTempSubdirectory("sapivoices")).CreateSubdirectory("voices");

    [TearDown]
    public void RemoveUserFolder() => user.Delete(recursive: true);

    [Test]
    public void EachLanguageHasAManAndAWomanAndOneDefault()
    {
        Assert.That(Library.Voices.Select(voice => $"{voice.Language}-{voice.Gender}".ToLowerInvariant()), Is.EquivalentTo(VoiceNames));
        Assert.That(Library.Voices.Where(voice => voice.IsDefault).Select(voice => voice.Name), Is.EquivalentTo(Sentences.Keys.Select(code => Library.Load(code).Info.Name)));
        Assert.That(Library.Load("si-LK").Info, Has.Property("Name").EqualTo("si-female").And.Property("SampleRate").EqualTo(22050));
    }

    [Test]
    public void AnUnknownVoiceIsNamedWithTheChoices([Values("klingon", "../voices/mk-male", "")] string name) =>
        Assert.That(() => Library.Load(name), Throws.TypeOf<UnknownVoiceException>().With.Message.Contains($"'{name}'").And.Message.Contains("km-male"));

    [Test]
    public void MissingDataIsNamed() =>
        Assert.That(() => new VoiceLibrary(user.FullName, user.FullName).Load("km"), Throws.TypeOf<VoiceDataException>().With.Message.Contains("is missing"));

    [Test]
    public void ATruncatedOrAlteredVoiceIsRefused() => Gen.Select(Gen.Int[0, goodVoice.Length - 1], Gen.Bool).Array[20].Sample(
        cases => Array.ForEach(cases, drawn =>
        {
            var (place, truncate) = drawn;
            byte[] bytes = truncate ? goodVoice[..place] : [.. goodVoice];
            if (!truncate)
                bytes[place] ^= 4;
            File.WriteAllBytes(Path.Combine(user.FullName, "voices", "mine.voice"), bytes);
            Assert.That(() => new VoiceLibrary(userFolder: user.FullName).Load("mine"), Throws.TypeOf<VoiceDataException>().With.Message.Contains("mine.voice is damaged"));
        }),
        seed: Seed, iter: 1, threads: 1);

    [Test]
    public void ADamagedVoiceIsReportedAndHarmsNoOther()
    {
        File.WriteAllBytes(Path.Combine(user.FullName, "voices", "broken.voice"), goodVoice[..5000]);
        var problems = new List<string>();
        var library = new VoiceLibrary(userFolder: user.FullName, report: problems.Add);
        Assert.That(library.Voices.Select(voice => voice.Name), Is.EquivalentTo(VoiceNames));
        Assert.That(problems.Single(), Does.Contain("broken.voice"));

        var voice = library.Load("mk");
        var asksForIt = new Fragment("здраво") { Style = new SpeechStyle { Voice = "broken" } };
        Assert.That(Drain(voice.Speak([asksForIt]), voice.SampleRate).Samples.AsSpan().SequenceEqual(Say("mk", "здраво").Samples));
    }

    /// <summary>The file stands for the voices that users have built, so it is never written again.</summary>
    [Test]
    public void AVoiceOfFormatVersionOneStillSpeaks()
    {
        string path = Path.Combine(AppContext.BaseDirectory, "Released", "version-1.voice");
        Assert.That(Library.Load(path).Info, Has.Property("Language").EqualTo("mk").And.Property("Credits").EqualTo("Two phones of mk-male"));
        var spoken = Say(path, "мама");
        Assert.That(spoken.Rms, Is.InRange(0.05, 0.2));
        Assert.That(spoken.MedianPitch, Is.EqualTo(140).Within(15).Percent);
    }

    [Test]
    public void AnotherScriptIsSpokenByThatLanguagesVoice()
    {
        Spoken guest = Say("km-male", Sentences["si"]), own = Say("si", Sentences["si"]);
        Assert.That(guest.MedianPitch, Is.EqualTo(own.MedianPitch).Within(3).Percent);
        Assert.That(guest.Seconds, Is.EqualTo(own.Seconds).Within(0.02));
    }
}
