namespace SapiVoices.Hosts.Tests.SpeechDispatcher;

/// <summary>Messages as Orca 43 sends them, under the real server. The tests in the Orca folder run Orca itself.</summary>
[Platform("Linux")]
public sealed class OrcaMessageTests
{
    private static readonly ReadingOptions Most = new() { Punctuation = PunctuationLevel.Most };

    private Sandbox sandbox;
    private PrivateServer server;

    [OneTimeSetUp]
    public void ConnectAsOrca()
    {
        sandbox = new Sandbox();
        server = PrivateServer.WithOurModule(sandbox, audioMethod: "alsa");
        Set("CLIENT_NAME user:Orca:sapivoices", "OUTPUT_MODULE sapivoices", "SSML_MODE on", "PUNCTUATION most");
    }

    [OneTimeTearDown]
    public void StopServer()
    {
        server?.Dispose();
        sandbox.Dispose();
    }

    [TestCase("mk-MK", "mk", "1.500 ден. на 12.05.2024")]
    [TestCase("km-KH", "km", "តម្លៃ (រួមពន្ធ)")]
    [TestCase("en-US", "th", "ราคาน้ำ 5.50 บาท ลด 20%")]
    public void SymbolsAndThePunctuationLevelReachUs(string desktop, string voice, string text)
    {
        Set($"LANGUAGE {desktop}");
        server.Speak($"<speak>{text}</speak>");

        PrivateServer.AssertSame(server.Listen().Audio, sandbox.Speak(voice, [new Fragment(text)], options: Most));
    }

    [TestCase("<mark name=\"4:15\"/>ខ្ញុំទៅផ្ទះ <mark name=\"16:18\"/>ទេ", "4:15 9:11 11:15 16:18")]
    [TestCase("<mark name=\"0:13\"/>ខ្ញុំ\u200Bទៅ\u200Bផ្ទះ", "0:13 6:8 9:13")]
    [TestCase("<mark name=\"0:11\"/>\"น้ำของฉัน\"", "0:11 4:7 7:10")]
    [TestCase("<mark name=\"0:10\"/>น้\u0E4D\u0E32ของฉัน", "0:10 4:7 7:10")]
    [TestCase("<mark name=\"1:2\"/>ខ្ញុំទៅផ្ទះ", "1:2")]
    public void WordsWithoutSpacesAreMarkedWhereOrcasOwnMarkFits(string ssml, string marks)
    {
        Set("LANGUAGE km", "PUNCTUATION none");
        server.Speak($"<speak>{ssml}</speak>");
        Set("PUNCTUATION most");

        Assert.That(string.Join(' ', server.Listen().Events), Is.EqualTo($"BEGIN {marks} END"));
    }

    [TestCase("К", "големо")]
    [TestCase("A", "capital")]
    public void ACapitalIsAnnouncedInItsOwnLanguage(string letter, string word) => PrivateServer.AssertSame(
        Echo(letter, "spell"),
        sandbox.Speak("mk", [new Fragment(word), new Fragment(FragmentKind.Spell, letter.AsMemory())]));

    [Test]
    public void TheIconForACapitalIsAShortSoundBeforeIt()
    {
        short[] letter = sandbox.Speak("mk", [new Fragment("К")]);

        short[] heard = Echo("К", "icon");

        PrivateServer.AssertSame(heard[^letter.Length..], letter);
        Assert.That(heard[..^letter.Length], Has.Length.InRange(400, 2000).And.Some.GreaterThan(2000));
    }

    [TestCase("к", "spell")]
    [TestCase("к", "icon")]
    [TestCase("Куќа", "spell")]
    [TestCase("К", "none")]
    public void NothingElseIsAnnounced(string text, string style) =>
        PrivateServer.AssertSame(Echo(text, style), sandbox.Speak("mk", [new Fragment(text)]));

    private short[] Echo(string key, string capitalStyle)
    {
        Set("LANGUAGE mk", $"CAP_LET_RECOGN {capitalStyle}");
        server.Speak($"<speak><mark name=\"0:{key.Length}\"/>{key} </speak>");
        return server.Listen().Audio;
    }

    private void Set(params string[] settings) => Array.ForEach(settings, setting => server.Send($"SET self {setting}"));
}
