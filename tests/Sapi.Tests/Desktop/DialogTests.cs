using System.Runtime.InteropServices;
using static SapiVoices.Sapi.Tests.Desktop.KeyboardUser;

namespace SapiVoices.Sapi.Tests.Desktop;

/// <summary>The settings dialog, opened as SAPI opens it.</summary>
internal sealed unsafe class DialogTests
{
    private static readonly Guid TokenUiId = new("F8E690F0-39CB-4843-B8D7-C84696E1119D");

    private EngineCopy copy;
    private nint tokenUi;
    private Task<int> shown;
    private KeyboardUser user;

    private UserSettings Saved => new SettingsFile(copy.Profile).Current;

    private string Dictionary => Path.Combine(copy.Profile, "dictionaries", "mk.txt");

    [OneTimeSetUp]
    public void LoadEngine()
    {
        copy = new EngineCopy();
        nint created;
        Assert.That(copy.Dll.CreateInstance(0, TokenUiId, &created), Is.Zero);
        tokenUi = created;
    }

    [OneTimeTearDown]
    public void ReleaseEngine()
    {
        Marshal.Release(tokenUi);
        copy?.Dispose();
    }

    [TearDown]
    public void CloseAndForget()
    {
        for (int tries = 0; tries < 10 && shown?.Wait(tries * 200) == false; tries++)
            Press(Key.Escape);
        shown?.Dispose();
        shown = null;
        Directory.Delete(copy.Profile, recursive: true);
        Directory.CreateDirectory(copy.Profile);
    }

    [TestCase("EngineProperties", 1)]
    [TestCase("AddRemoveWord", 1)]
    [TestCase("MicTraining", 0)]
    public void SaysWhichDialogsItHas(string kind, int expected)
    {
        var isSupported = (delegate* unmanaged<nint, char*, void*, uint, nint, int*, int>)EngineDll.Slot(tokenUi, 3);
        int supported = -1;
        fixed (char* name = kind)
        {
            Assert.That(isSupported(tokenUi, name, null, 0, 0, &supported), Is.Zero);
            Assert.That(isSupported(tokenUi, null, null, 0, 0, &supported), Is.Negative);
            Assert.That(isSupported(tokenUi, name, null, 0, 0, null), Is.Negative);
        }

        Assert.That(supported, Is.EqualTo(expected));
        Assert.That(new[] { Display("MicTraining"), Display(null) }, Has.All.Negative);
    }

    [Test]
    public void TabReachesEveryControlAndEachHasANameAndItsOwnAccessKey()
    {
        Open("EngineProperties");
        string[] expected =
        [
            .. Setting.All.Select(setting => setting.Label),
            "Dictionary language", "Word", "Say as", "Try", "Add", "Your words", "Remove", "Use on the logon screen", "OK", "Cancel",
        ];

        foreach (string name in expected.Append(expected[0]))
        {
            Expect(() => Focus, Does.StartWith(name));
            Press(Key.Tab);
        }

        var keys = user.Labels.Where(label => label.Contains('&')).Select(label => char.ToLowerInvariant(label[label.IndexOf('&') + 1]));
        Assert.That(keys.ToList(), Is.Unique.And.Count.EqualTo(expected.Length - 2));
    }

    [Test]
    public void EverySettingChangesAtOnceAndOnlyCancelUndoesIt([Values(Key.Enter, Key.Escape)] Key closing)
    {
        var before = UserSettings.Default.With("boost", "1.1");
        new SettingsFile(copy.Profile).Save(before);
        Open("EngineProperties");
        Assert.That(Value, Is.EqualTo("1.1"));

        foreach (var setting in Setting.All)
        {
            // A check box is toggled by its access key alone.
            user.GoTo(setting.Label);
            if (setting.Choices is not ["off", "on"])
                Press(before.ValueOf(setting.Name) == setting.Choices[0] ? Key.Down : Key.Up);
            Expect(() => Saved.ValueOf(setting.Name), Is.Not.EqualTo(before.ValueOf(setting.Name)));
        }

        var changed = Saved;
        Press(closing);

        Assert.That(shown.Wait(60_000) && shown.Result == 0);
        Assert.That(Saved, Is.EqualTo(closing == Key.Enter ? changed : before));
    }

    [Test]
    public void AWordIsAddedHeardByTheEngineAndRemoved()
    {
        using var engine = copy.Dll.Create("mk");
        var (before, wanted) = (engine.Speak("прозорец"), engine.Speak("мама"));
        Open("AddRemoveWord");

        TypeEntry("прозорец", "мама");
        Press(Key.Enter);

        Expect(() => (Focus, Value), Is.EqualTo(("Your words:", "прозорец = мама")));
        Assert.That(engine.Speak("прозорец").SoundsLike(wanted));

        user.GoTo("Dictionary language");
        Press(Key.Down);
        user.GoTo("Your words");
        Assert.That(Value, Is.Empty, "another language has its own words");
        user.GoTo("Dictionary language");
        Press(Key.Up);
        user.Access("Remove");

        Expect(() => File.ReadAllText(Dictionary), Does.Not.Contain("прозорец"));
        Assert.That(engine.Speak("прозорец").SoundsLike(before));
    }

    [Test]
    public void TryPlaysTheReadingWithoutSavingIt()
    {
        // Only the build under Wine has a sound device that is a file.
        string played = Environment.GetEnvironmentVariable("SAPIVOICES_PLAYED");
        if (played is null)
            Assert.Ignore("SAPIVOICES_PLAYED names no file that receives the sound.");
        using var engine = copy.Dll.Create("mk");
        byte[] expected = MemoryMarshal.AsBytes(engine.Speak("мама").Samples.AsSpan(0, 4000)).ToArray();
        Open("AddRemoveWord");

        TypeEntry("прозорец", "мама");
        user.Access("Try");

        Expect(() => File.Exists(played) && File.ReadAllBytes(played).AsSpan().IndexOf(expected) >= 0, Is.True);
        Assert.That(Dictionary, Does.Not.Exist);
    }

    [TestCase("", "Add", "needs both a word and how to say it")]
    [TestCase("/漢/", "Add", "not added")]
    [TestCase("/漢/", "Try", "cannot be said")]
    public void ABadEntryIsExplainedAndWhatWasTypedStays(string reading, string button, string explanation)
    {
        Open("AddRemoveWord");
        TypeEntry("прозорец", reading);

        user.Access(button);

        Expect(() => Message, Does.Contain(explanation));
        Press(Key.Enter);
        Expect(() => Message, Does.Contain("Word"));
        user.GoTo("Word");
        Assert.That(Value, Is.EqualTo("прозорец"));
        Assert.That(Dictionary, Does.Not.Exist);
    }

    private void TypeEntry(string word, string reading)
    {
        Expect(() => Focus, Is.EqualTo("Word:"));
        Type(word);
        user.GoTo("Say as");
        Type(reading);
    }

    private void Open(string kind)
    {
        shown = Task.Factory.StartNew(() => Display(kind), TaskCreationOptions.LongRunning);
        user = new KeyboardUser("SapiVoices settings");
    }

    private int Display(string kind)
    {
        var display = (delegate* unmanaged<nint, nint, char*, char*, void*, uint, nint, nint, int>)EngineDll.Slot(tokenUi, 4);
        fixed (char* name = kind)
            return display(tokenUi, 0, null, name, null, 0, new FakeToken("mk").Pointer, 0);
    }
}
