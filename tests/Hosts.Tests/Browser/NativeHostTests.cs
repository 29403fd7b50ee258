using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using SapiVoices.Hosts.Browser;

namespace SapiVoices.Hosts.Tests.Browser;

public sealed class NativeHostTests : SandboxedTests
{
    [Test]
    public void TheAllowedIdIsTheOneThatTheManifestsKeyGives()
    {
        using var manifest = JsonDocument.Parse(File.ReadAllText(Path.Combine(BrowserExtension.Folder, "manifest.json")));
        string hash = Convert.ToHexString(SHA256.HashData(manifest.RootElement.GetProperty("key").GetBytesFromBase64()));

        Assert.That(string.Concat(hash[..32].Select(digit => (char)('a' + Convert.ToInt32($"{digit}", 16)))), Is.EqualTo(BrowserExtension.Id));
    }

    [Test]
    public void AnotherExtensionIsRefused() => Assert.That(Sandbox.Refusal($"chrome-extension://{new string('a', 32)}/"), Does.Contain("Only the SapiVoices extension"));

    [Test]
    public void TheScriptChoosesTheVoiceOverThePagesLanguage([Values("km", "th", "si", "mk")] string language) =>
        Assert.That(Exchange($$"""{"type": "speak", "text": "Re: {{Sentences.In(language)}}", "language": "th"}""")[0].Language, Is.EqualTo(language));

    [Test]
    public void PageTextIsNeverTakenForMarkup()
    {
        const string Text = "<speak><mark name='m'/>ទៅ</speak>";

        var replies = Exchange($$"""{"type": "speak", "text": "{{Text}}"}""", $$"""{"type": "speak", "text": "{{Text}}", "markup": true}""");

        Assert.That(replies.Select(reply => reply.Events.Any(next => next.Kind == "marker")), Is.EqualTo(new[] { false, true }));
    }

    [Test]
    public void ResumedSpeechCountsFromTheWholeText() => Assert.That(
        Exchange("""{"type": "speak", "text": "Денес отидов дома", "from": 6}""")[0].Events.First(next => next.Kind == "word"),
        Has.Property("Start").EqualTo(6).And.Property("Length").EqualTo(6));

    [Test]
    public void BadRequestsGetErrorsAndTheNextIsServed()
    {
        var replies = Exchange("{", "null", """{"type": "speak", "text": null}""", """{"type": "more"}""", """{"type": "voices"}""");

        Assert.That(replies[..^1].Select(reply => reply.Error), Has.Exactly(4).Not.Null);
        Assert.That(replies[^1].Voices.Select(voice => voice.Language), Is.SupersetOf(new[] { "km", "th", "si", "mk" }));
    }

    [Test]
    public void AnOversizedRequestIsRefusedFromItsHeader() =>
        Assert.That(Serve(BitConverter.GetBytes(NativeMessagingHost.LongestRequest + 1)).Single().Error, Does.Contain("longer than"));

    [Test]
    [Platform("Linux")]
    public void UnregisteringRemovesWhatRegisteringWrote()
    {
        Sandbox.Run("browser", "register");
        string manifest = File.ReadAllText(Sandbox.PathOf(".config/google-chrome/NativeMessagingHosts/org.sapivoices.engine.json"));
        Sandbox.Run("browser", "unregister");

        Assert.That(manifest, Does.Contain(Sandbox.Program).And.Contain(BrowserExtension.Origin));
        Assert.That(Directory.GetFiles(Sandbox.Home, "*", SearchOption.AllDirectories), Is.Empty);
    }

    private List<Reply> Exchange(params string[] requests) =>
        Serve([.. requests.Select(Encoding.UTF8.GetBytes).SelectMany(body => BitConverter.GetBytes(body.Length).Concat(body))]);

    private List<Reply> Serve(byte[] input)
    {
        using var output = new MemoryStream();
        new NativeMessagingHost(new HostEngine(Sandbox.UserFolder, Assert.Fail)).Serve(BrowserExtension.Origin, new MemoryStream(input), output);
        output.Position = 0;
        using var reader = new BinaryReader(output);
        var replies = new List<Reply>();
        while (output.Position < output.Length)
            replies.Add(JsonSerializer.Deserialize(reader.ReadBytes(reader.ReadInt32()), MessageJson.Default.Reply));
        return replies;
    }
}
