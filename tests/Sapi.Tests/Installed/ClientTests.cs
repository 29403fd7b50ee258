using System.Runtime.InteropServices;
using System.Speech.Synthesis;
using SapiVoices.Installer.Com;

namespace SapiVoices.Sapi.Tests.Installed;

/// <summary>Real clients find every voice in the registry, and load the DLL through COM.</summary>
[TestFixtureSource(typeof(Machine), nameof(Machine.ShippedVoices))]
internal sealed class ClientTests(string voice)
{
    private readonly Sample sample = Sample.All.Single(sample => voice.StartsWith(sample.Language, StringComparison.Ordinal));
    private bool registered;

    [OneTimeSetUp]
    public void Register()
    {
        Machine.RequireFreeRegistry();
        registered = Published.Engine.Call("DllRegisterServer") == 0;
    }

    [OneTimeTearDown]
    public void Unregister()
    {
        if (registered)
            Published.Engine.Call("DllUnregisterServer");
    }

    [Test]
    public void SpVoiceGetsTheSameAudioAsARawHost()
    {
        using var engine = Published.Engine.Create(voice);
        var expected = engine.Speak($"{sample.Sentence} 1");

        byte[] audio = SapiClient.Record(voice, $"{sample.Sentence} 1", expected.SampleRate).Audio;

        Assert.That(expected.IsAudible());
        Assert.That(MemoryMarshal.Cast<byte, short>(audio).ToArray(), Is.EqualTo(expected.Samples));
    }

    [Test]
    public void SystemSpeechGetsAudioAndEveryWord()
    {
        using var client = Connect();
        string text = sample.Sentences(2);

        client.Speak(new Prompt(text));

        Assert.That(client.Words.Select(word => text.Substring(word.CharacterPosition, word.CharacterCount)), Is.EqualTo([.. sample.Words, .. sample.Words]));
        Assert.That(client.Words.Select(word => word.AudioPosition), Is.Ordered.And.Unique);
        Assert.That(Acoustics.Rms(MemoryMarshal.Cast<byte, short>(client.Audio.ToArray().AsSpan(64)).ToArray()), Is.GreaterThan(500));
    }

    [Test]
    public void SystemSpeechGetsWordsAndBookmarksInOrder()
    {
        using var client = Connect();
        string[] words = sample.Words;

        client.Speak(new Prompt(
            $"""
            <speak version="1.0" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="{client.Synthesizer.Voice.Culture.Name}">
            <mark name="start"/>{words[0]} <mark name="7"/><prosody rate="fast">{words[1]}</prosody><break time="900ms"/>{words[2]}<mark name="end"/></speak>
            """,
            SynthesisTextFormat.Ssml));

        var heard = client.Events.Select(each => each is BookmarkReachedEventArgs mark ? mark.Bookmark : ((SpeakProgressEventArgs)each).Text);
        Assert.That(heard, Is.EqualTo(new[] { "start", words[0], "7", words[1], words[2], "end" }));
        Assert.That((client.Words[2].AudioPosition - client.Words[1].AudioPosition).TotalSeconds, Is.GreaterThan(0.9));
    }

    [Test]
    public void SystemSpeechCanCancel()
    {
        using var client = Connect();
        client.Synthesizer.SpeakProgress += (_, _) => client.Synthesizer.SpeakAsyncCancelAll();

        Assert.Throws<OperationCanceledException>(() => client.Speak(new Prompt(sample.Sentences(2000))));
        Assert.That(client.Words, Has.Count.InRange(1, 1000 * sample.Words.Length));
    }

    private SystemSpeechClient Connect() => new(sample.Lcid, gender: voice.Split('-')[1]);
}
