namespace SapiVoices.Synth.Tests;

/// <summary>What every host asks of the library before it speaks.</summary>
internal sealed class HostApiTests
{
    private DirectoryInfo user;
    private VoiceLibrary library;

    [SetUp]
    public void OpenLibrary()
    {
        user = Directory.CreateTempSubdirectory("sapivoices");
        library = new VoiceLibrary(userFolder: user.FullName, report: Assert.Fail);
    }

    [TearDown]
    public void RemoveUserFolder() => user.Delete(recursive: true);

    [TestCase("mk-female", "th", "សួស្តី", "si", "mk-female")]
    [TestCase("gone", "th-TH", "សួស្តី", "si", "th-male")]
    [TestCase(null, "en-US", "Firefox: Добар ден", "si", "mk-male")]
    [TestCase(null, "fr", "Firefox 125", "si_LK", "si-female")]
    [TestCase(null, null, null, null, "km-male")]
    public void TheFirstClueThatLeadsToAVoiceChooses(string? name, string? language, string? text, string? fallback, string expected)
    {
        var request = new VoiceRequest { Name = name, Language = language, Text = text, FallbackLanguage = fallback };
        Assert.That(library.Choose(request).Info.Name, Is.EqualTo(expected));
    }

    [Test]
    public void APreferenceChoosesOnlyWithinTheLanguage()
    {
        var request = new VoiceRequest { Text = "สวัสดี", Prefers = voice => voice.Gender == VoiceGender.Female };
        Assert.That(library.Choose(request).Info.Name, Is.EqualTo("th-female"));
    }

    [Test]
    public void EnglishBorrowsAVoiceAndReadsNumbersItself([Values("en", "en-GB")] string name) =>
        Assert.That(PhonesOf(library.Load(name), "7"), Is.EqualTo(PhonesOf(library.Load("km"), "seven")));

    [Test]
    public void EveryOfferedChoiceIsSavedAndReadBack()
    {
        foreach (var (setting, choice) in Setting.All.SelectMany(setting => setting.Choices, (setting, choice) => (setting, choice)))
        {
            library.Settings.Save(library.Settings.Current.With(setting.Name, choice));
            Assert.That(new SettingsFile(user.FullName).Current.ValueOf(setting.Name), Is.EqualTo(choice));
        }
    }

    [Test]
    public void SettingsThatCouldNotBeReadBackAreNotSaved()
    {
        Assert.That(() => library.Settings.Save(new UserSettings { Boost = 9 }), Throws.TypeOf<FormatException>());
        Assert.That(library.Settings.Path, Does.Not.Exist);
    }

    [Test]
    public void AnEditedDictionaryReachesTheVoice()
    {
        var (voice, dictionary) = (library.Load("mk"), library.OpenDictionary("mk-female"));
        dictionary.Add([new LexiconEntry("куќа", "дом")]);
        Assert.That(PhonesOf(voice, "куќа"), Is.EqualTo(PhonesOf(voice, "дом")));
        Assert.That(() => dictionary.Add([new LexiconEntry("ден", "")]), Throws.ArgumentException);
        Assert.That(dictionary.Remove("Куќа"), Is.True);
        Assert.That(dictionary.Read(), Is.Empty);
    }

    private static List<string> PhonesOf(Voice voice, string text)
    {
        var speech = voice.Speak(text);
        speech.ReportsPhonemes = true;
        var phones = new List<string>();
        do
        {
            while (speech.TryTakeEvent(out var next))
            {
                if (next.Kind == SpeechEventKind.Phoneme)
                    phones.Add(next.Name!);
            }
        }
        while (speech.Read(new short[4096]) > 0);
        return phones;
    }
}
