namespace SapiVoices.Sapi.Tests.Conformance;

/// <summary>Runs its tests for each language's default voice. Test names start with the number of the check in docs/sapi-engine.md.</summary>
[TestFixtureSource(typeof(Sample), nameof(Sample.All))]
internal abstract class VoiceFixture(Sample sample)
{
    protected Sample Sample => sample;

    protected RawEngine Engine { get; private set; }

    /// <summary>The sample sentence at normal rate, pitch and volume.</summary>
    protected Recording Plain { get; private set; }

    [SetUp]
    public void CreateEngine()
    {
        Engine = Published.Engine.Create(sample.Language);
        Plain = Engine.Speak(sample.Sentence);
        Assert.That(Plain.IsAudible());
    }

    [TearDown]
    public void ReleaseEngine() => Engine?.Dispose();
}
