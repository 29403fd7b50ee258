using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;
using SapiVoices.Cli.Lexicons;
using SapiVoices.Frontend.Dictionaries;
using SapiVoices.Frontend.Input;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Inventories;
using SapiVoices.Synth.Settings;

namespace SapiVoices.Cli.Tests.Fuzzing;

/// <summary>Every parser either reads a damaged input or refuses it with its own error. <c>build.ps1 fuzz</c> raises the count.</summary>
internal sealed class FuzzTests
{
    private static readonly int Inputs = TestContext.Parameters.Get("FuzzInputs", 5000);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private static readonly string[] Texts =
    [
        "ខ្ញុំទៅផ្សារ ១២,៥០០៛ ផ្សេងៗ ។ល។ មន្ត្រី?", "น้ำ ๒๕ บาท ช้าๆ พ.ศ. 2567 14:30 น. ฯลฯ", "ප්‍රශ්නය රු. 1,250.50 ක් 3වන කඳ", "28-ми мај 2024 г., МВР: 2,5 кг и 15%.",
        "See https://a.example/x?y=1 or C:\\a\\b.txt", "v1.2.3 +389 70 123 456 XIV 1/2 -3°C $5", "NVDA's camelCase e.g. me@b.example 👍🏽 …",
    ];

    private static readonly string[] Documents =
    [
        """<speak xml:lang="th">ก<break time="20ms"/><mark name="a"/><prosody rate="150%" pitch="+2st" volume="soft">b &amp; c</prosody></speak>""",
        """<speak><say-as interpret-as="date" format="dmy">1.2.2024</say-as><sub alias="два">2</sub><phoneme ph="ˈmaː˥˩">x</phoneme></speak>""",
        """<speak><p><s><voice name="si">ම</voice><lang xml:lang="mk"><emphasis>3</emphasis><![CDATA[<]]></lang></s></p></speak>""",
    ];

    private static readonly string[] Lexicons =
    [
        "# SapiVoices dictionary, version 1\nклише\t/kliˈʃɛ/\nC++ = see plus plus\nน้ำ\t/náːm/\n", "MNCL\n(\"កករ\" nil (((k A:) 0) ((k A:) 1)))\n(\"cat\" n (k ae1 t))\n",
        """<lexicon alphabet="ipa"><lexeme><grapheme>a</grapheme><phoneme>eɪ</phoneme><alias>b</alias></lexeme></lexicon>""",
    ];

    private DirectoryInfo folder;
    private VoiceLibrary library;
    private Voice[] voices;

    [OneTimeSetUp]
    public void Load()
    {
        folder = Directory.CreateTempSubdirectory("sapivoices-fuzz");
        library = new VoiceLibrary(userFolder: folder.FullName);
        voices = [.. library.Voices.Where(info => info.IsDefault).Select(info => library.Load(info.Name))];
    }

    [OneTimeTearDown]
    public void RemoveFolder() => folder.Delete(recursive: true);

    [Test]
    public void Text() => Fuzz(0.3, mutator => mutator.Text(Texts), (text, mutator) => Read(
        [new Fragment(mutator.Pick([FragmentKind.Text, FragmentKind.Text, FragmentKind.Text, FragmentKind.Spell, FragmentKind.Phonemes]), text.AsMemory()) { Substitute = text }],
        text.Length, mutator));

    [Test]
    public void Markup() => Fuzz(0.2, mutator => mutator.Text(Documents), (ssml, mutator) => Read(Ssml.Parse(ssml), ssml.Length, mutator), typeof(FormatException));

    [Test]
    public void Dictionaries() => Fuzz(0.2, mutator => mutator.Text(Lexicons), (text, mutator) =>
    {
        var language = mutator.Pick(voices).Language;
        Assert.That(new UserDictionary(text, language, _ => { }).LongestPrefix("клише"), Is.InRange(0, 5));
        _ = LexiconFormats.Read(text, "fuzz", language, DataFolder.BesideProgram).Count();
    }, typeof(InvalidDataException));

    [Test]
    public void Settings() => Fuzz(0.15, mutator => mutator.Text([SettingsFormat.Write(UserSettings.Default)]), (text, _) =>
    {
        var settings = SettingsFormat.Parse(text);
        Assert.That(SettingsFormat.Parse(SettingsFormat.Write(settings)), Is.EqualTo(settings));
    }, typeof(FormatException));

    [Test]
    public void Encodings() => Fuzz(
        0.1, mutator => mutator.Bytes(mutator.Pick([Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode]).GetBytes(mutator.Pick(Texts))),
        (bytes, _) => TextFile.Decode(bytes, "fuzz"), typeof(InvalidDataException));

    /// <summary>The checksum is mended after the damage, or nothing would get past it.</summary>
    [Test]
    public void VoiceFiles()
    {
        string path = Path.Combine(folder.FullName, "tiny.voice");
        var half = new HalfUnit(0, 2, 40);
        SpectralInventory.Write(
            new VoiceHeader("mk", VoiceGender.Male, 16000, 110, "").StartFile(), [new PhoneSet("mk", [Phone.Silence, Phone.Parse("a")])],
            [.. Enumerable.Repeat(new Diphone(half, half), 4)], [.. Enumerable.Repeat((byte)150, 2 * SpectralFrame.Size)]).Save(path);
        byte[] good = File.ReadAllBytes(path);
        Fuzz(0.05, mutator => [.. mutator.Bytes(good).Concat(new byte[32]).Take(good.Length)], (byte[] bytes, Mutator _) =>
        {
            MemoryMarshal.Write(bytes.AsSpan(8), XxHash3.HashToUInt64(bytes.AsSpan(16)));
            File.WriteAllBytes(path, bytes);
            using var file = ModelFile.Open(path, VoiceHeader.FileKind, VoiceHeader.FormatVersion);
            Drain(new Voice(library, voices[0].Info, Inventory.Read(file), library.Load("mk").Language).Speak("та"));
        }, typeof(VoiceDataException));
    }

    private static void Drain(Speech speech)
    {
        speech.Rate = 8;
        short[] buffer = new short[4096];
        for (int reads = 0; reads < 200 && speech.Read(buffer) > 0; reads++)
        {
        }
    }

    private static void Fuzz<T>(double share, Func<Mutator, T> make, Action<T, Mutator> parse, Type refusal = null)
    {
        var (mutator, done, accepted, input) = (new Mutator(seed: 1), 0, 0, default(T));
        var run = Task.Run(() =>
        {
            for (; done < share * Inputs; Interlocked.Increment(ref done))
            {
                try
                {
                    parse(input = make(mutator), mutator);
                    accepted++;
                }
                catch (Exception error) when (error.GetType() == refusal)
                {
                }
            }
        });

        string Shown() => input is byte[] bytes ? Convert.ToHexString(bytes) : System.Text.Json.JsonSerializer.Serialize(input.ToString().Select(unit => (int)unit));
        for (int before = 0; Task.WaitAny([run], Patience) < 0; before = done)
            Assert.That(Volatile.Read(ref done), Is.GreaterThan(before), () => $"hangs on {Shown()}");
        Assert.That(run.Exception?.InnerException, Is.Null, () => $"input {done}: {Shown()}");
        Assert.That(accepted, Is.Positive, "some inputs get all the way through");
        TestContext.Progress.WriteLine($"{TestContext.CurrentContext.Test.Name}: {done} inputs, {accepted} accepted");
    }

    private void Read(IReadOnlyList<Fragment> fragments, int length, Mutator mutator)
    {
        var (voice, options) = (mutator.Pick(voices), new ReadingOptions { Punctuation = mutator.Pick(Enum.GetValues<PunctuationLevel>()) });
        var words = library.Analyzer.Analyze(fragments, voice.Language, options).SelectMany(phrase => phrase.Items).OfType<Frontend.Utterances.Word>();
        Assert.That(words.All(word => word.Source.Start >= 0 && word.Source.End <= length), "every word lies in the text");
        if (mutator.Random.Next(20) == 0)
            Drain(voice.Speak(fragments, options));
    }
}
