namespace SapiVoices.Sapi.Tests;

/// <summary>The functions that the NVDA add-on calls in the published DLL.</summary>
internal sealed class CApiTests
{
    private CApiClient client;

    [SetUp]
    public void Open() => client = new CApiClient(Published.DllPath, Published.NewFolder());

    [TearDown]
    public void Close() => client.Dispose();

    [Test]
    public void EveryShippedVoiceIsListed()
    {
        Assert.That(client.Voices().Select(voice => voice.Name), Is.EquivalentTo(Installed.Machine.ShippedVoices));
        Assert.That(client.Voices(), Does.Contain(("si-female", 22050)));
    }

    [Test]
    public void ItSaysWhatSapiSaysAndGivesTheMark([ValueSource(typeof(Sample), nameof(Sample.All))] Sample sample)
    {
        using var engine = Published.Engine.Create(sample.Language);
        var expected = engine.Speak(sample.Sentence);
        var (samples, marks) = client.Speak(sample.Language, sample.Sentence);

        Assert.That(expected.IsAudible() && samples.AsSpan().SequenceEqual(expected.Samples));
        Assert.That(marks, Is.EqualTo(new[] { 7 }));
    }

    [Test]
    public void TheBoostSettingMultipliesTheRate()
    {
        short[] fast = client.Speak("mk", "Добар ден", rate: 3).Samples;
        Assert.That(client.Set("boost", "2"));
        Assert.That(client.Speak("mk", "Добар ден", rate: 1.5f).Samples, Is.EqualTo(fast));
    }

    [Test]
    public void ARefusalNamesItsCause()
    {
        Assert.That(client.Speak("klingon", "1").Samples, Is.Null);
        Assert.That(client.Error, Does.Contain("klingon"));
    }
}
