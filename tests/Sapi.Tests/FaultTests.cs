namespace SapiVoices.Sapi.Tests;

internal sealed class FaultTests
{
    private EngineCopy copy;

    [SetUp]
    public void CopyEngine() => copy = new EngineCopy();

    [TearDown]
    public void RestoreProfile() => copy?.Dispose();

    [Test]
    public void Check07AnUnknownVoiceGivesAnErrorAndALogLine()
    {
        Assert.That(new[] { Load("klingon"), Load(null) }, Has.All.EqualTo(0x8004503A));
        Assert.That(copy.Log, Does.Contain("klingon").And.Contain("0x8004503A").And.Contain("names no voice"));
    }

    [Test]
    public void Check07MissingDataGivesAnErrorAndALogLine()
    {
        Directory.Delete(copy.Data(), recursive: true);

        Assert.That(Load("mk"), Is.EqualTo(0x80070002));
        Assert.That(copy.Log, Does.Contain(copy.Data()).And.Contain("is missing"));
    }

    [Test]
    public void ADamagedVoiceIsRefusedAndTheOthersSpeak([Values] bool truncated)
    {
        string file = Directory.GetFiles(copy.Data("voices"), "mk-*.voice")[0];
        byte[] bytes = File.ReadAllBytes(file);
        bytes[bytes.Length / 2] ^= 1;
        File.WriteAllBytes(file, truncated ? bytes[..(bytes.Length / 2)] : bytes);

        Assert.That(Load(Path.GetFileNameWithoutExtension(file)), Is.EqualTo(0x80070570));
        Assert.That(copy.Log, Does.Contain($"{file} is damaged"));
        using var other = copy.Dll.Create("si");
        Assert.That(other.Speak("මම").IsAudible());
    }

    [Test]
    public void WhenAPartFailsTheRestAndTheBookmarksArrive()
    {
        foreach (string model in Directory.GetFiles(copy.Data("en"), "*.model"))
            File.WriteAllText(model, "damaged");
        using var engine = copy.Dll.Create("mk");
        string first = "Добар ден. Отвори swordfish сега", second = " и затвори го.", text = first + "1" + second;

        var speech = engine.Speak(first, Frag.Bookmark("1"), second, Frag.Bookmark("2"));

        var heard = speech.Events.Where(each => each.Id != EventId.Sentence).Select(each => each.Name ?? each.TextIn(text)).Where(each => !"swordfish".Contains(each));
        Assert.That(heard, Is.EqualTo(new[] { "Добар", "ден", "Отвори", "сега", "1", "и", "затвори", "го", "2" }));
        Assert.That(speech.IsAudible());
        Assert.That(copy.Log, Does.Contain(copy.Data("en")).And.Not.Contain("swordfish"));
    }

    [Test]
    public void WhenNothingCanBeSaidTheBookmarksStillArrive()
    {
        using var engine = copy.Dll.Create("km");
        foreach (string file in Directory.GetFiles(copy.Data("km")).Concat(Directory.GetFiles(copy.Data("en"))))
            File.WriteAllText(file, "damaged");

        var speech = engine.Speak("ភាសាខ្មែរ", Frag.Bookmark("1"));

        Assert.That(speech.Result, Is.Negative);
        Assert.That(speech.Bookmarks, Has.Count.EqualTo(1));
        Assert.That(copy.Log, Does.Contain("damaged"));
    }

    [Test]
    public void AnUnwritableLogNeverStopsSpeech()
    {
        File.WriteAllText(copy.LogFolder, "A file is in the way.");

        SpeakWhileLogging();
    }

    [Test]
    public void AFullDiskNeverStopsSpeech()
    {
        // Only the build under Wine can provide one.
        if (Environment.GetEnvironmentVariable("SAPIVOICES_FULL_DISK") is not { } fullDisk)
        {
            Assert.Ignore("SAPIVOICES_FULL_DISK names no folder on a full disk.");
            return;
        }

        Assert.Throws<IOException>(() => File.WriteAllBytes(Path.Combine(fullDisk, "probe"), new byte[1]));
        Published.UseProfile(fullDisk);

        SpeakWhileLogging();
        Assert.That(new DirectoryInfo(fullDisk).GetFiles("engine-*.log", SearchOption.AllDirectories).Select(log => log.Length), Is.EqualTo(new[] { 0 }));
    }

    [Test]
    public void NoLogIsMadeWhileAllIsWell()
    {
        using var engine = copy.Dll.Create("mk");

        Assert.That(engine.Speak("да").IsAudible());
        Assert.That(Directory.GetFileSystemEntries(copy.Profile), Is.Empty);
    }

    private void SpeakWhileLogging()
    {
        Assert.That(Load("klingon"), Is.EqualTo(0x8004503A));
        using var engine = copy.Dll.Create("mk");
        Assert.That(engine.Speak("да").IsAudible());
    }

    private uint Load(string voice)
    {
        var token = new FakeToken(voice);
        using var engine = copy.Dll.Create();
        uint result = (uint)engine.SetObjectToken(token.Pointer);
        Assert.That(token.References, Is.EqualTo(1), "a refused token must not be kept");
        return result;
    }
}
