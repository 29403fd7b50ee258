namespace SapiVoices.Hosts.Tests.SpeechDispatcher;

/// <summary>The installed module under the real server: what ALSA is given must be what the library says.</summary>
[Platform("Linux")]
public sealed class ServerTests
{
    private static readonly ReadingOptions NoPunctuation = new() { Punctuation = PunctuationLevel.None };

    private Sandbox sandbox;
    private PrivateServer server;

    [OneTimeSetUp]
    public void InstallAndStart()
    {
        sandbox = new Sandbox();
        server = PrivateServer.WithOurModule(sandbox, audioMethod: "alsa");
    }

    [OneTimeTearDown]
    public void StopServer()
    {
        server?.Dispose();
        sandbox.Dispose();
    }

    [SetUp]
    public void ResetClient() => Set("LANGUAGE km", "OUTPUT_MODULE sapivoices", "RATE 0", "PITCH 0", "VOLUME 100", "SSML_MODE off", "SPELLING off", "PUNCTUATION none");

    [Test]
    public void OtherModulesRemainAndKeepEnglish()
    {
        Assert.That(server.Send("LIST OUTPUT_MODULES"), Is.SupersetOf(new[] { "espeak-ng", "sapivoices" }));
        using var client = sandbox.Start("spd-say", "--wait", "--language", "en", "Hello");
        Assert.That(server.ListenUntilExit(client).Length, Is.Positive.And.Not.EqualTo(Library("km", new Fragment("Hello")).Length));
    }

    [Test]
    public void EveryVoiceIsListedWithItsLanguage() => Assert.That(
        server.Send("LIST SYNTHESIS_VOICES"),
        Is.EqualTo(new VoiceLibrary(userFolder: sandbox.UserFolder).Voices.Select(voice => $"{voice.Name}\t{voice.Language}\tnone")).And.Not.Empty);

    [Test]
    public void TheLanguageAloneChoosesTheModuleAndTheVoice([Values("km", "th", "si", "mk")] string language)
    {
        string text = Sentences.In(language).Split('.', '។', ' ')[0];

        using var client = sandbox.Start("spd-say", "--wait", "--language", language, text);

        PrivateServer.AssertSame(server.ListenUntilExit(client), Library(language, new Fragment(text)));
    }

    [Test]
    public void AVoiceCanBeChosenByName()
    {
        string name = new VoiceLibrary(userFolder: sandbox.UserFolder).Voices[^1].Name;
        Set($"SYNTHESIS_VOICE {name}");
        server.Speak("12 & <b>");

        AssertHeard(Library(name, Ssml.Parse("12 &amp; &lt;b&gt;")));
    }

    [Test]
    public void RatePitchAndVolumeReachTheLibrary()
    {
        Set("RATE 50", "PITCH -100", "VOLUME 0");
        server.Speak(Sentences.Khmer);

        AssertHeard(sandbox.Speak("km", [new Fragment(Sentences.Khmer)], speech => (speech.Rate, speech.Pitch, speech.Volume) = (2, 0.5, 0.5), NoPunctuation));
    }

    [Test]
    public void ACharacterIsNamed()
    {
        server.Send("CHAR \u17B6");

        AssertHeard(Library("km", new Fragment(FragmentKind.Spell, "\u17B6".AsMemory())));
    }

    [Test]
    public void AKeyIsNamedWithItsModifiers()
    {
        server.Send("KEY control_ក");

        AssertHeard(Library("km", new Fragment("control"), new Fragment(FragmentKind.Spell, "ក".AsMemory())));
    }

    [TestCase("<speak><mark name=\"0:1\"/>ខ្ញុំ <mark name=\"2:3\"/>ទៅ<mark name=\"last\"/></speak>")]
    [TestCase("<speak><mark name=\"0:1\"/>ខ្ញុំ & <mark name=\"2:3\"/>ទៅ<b><mark name=\"last\"/></speak>")]
    public void MarksArriveInOrderEvenFromMalformedMarkup(string ssml)
    {
        Set("SSML_MODE on");
        server.Speak(ssml);

        var (audio, events) = server.Listen();

        Assert.That(events, Is.EqualTo(new[] { "BEGIN", "0:1", "2:3", "last", "END" }));
        Assert.That(audio.Max(), Is.GreaterThan(500));
    }

    private void Set(params string[] settings) => Array.ForEach(settings, setting => server.Send($"SET self {setting}"));

    private short[] Library(string voice, params IReadOnlyList<Fragment> fragments) => sandbox.Speak(voice, fragments, options: NoPunctuation);

    private void AssertHeard(short[] expected) => PrivateServer.AssertSame(server.Listen().Audio, expected);
}
