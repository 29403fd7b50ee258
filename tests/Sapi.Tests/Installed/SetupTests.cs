using static SapiVoices.Sapi.Tests.Installed.Machine;

namespace SapiVoices.Sapi.Tests.Installed;

internal sealed class SetupTests : InstalledFixture
{
    private static string SystemPath => (string)View64.Value(@"SYSTEM\CurrentControlSet\Control\Session Manager\Environment", "Path");

    private static string[] BrowserHosts =>
        [.. new[] { View64, View32 }.SelectMany(view => view.OpenSubKey(@"SOFTWARE\Google\Chrome\NativeMessagingHosts")?.GetSubKeyNames() ?? [])];

    [Test]
    public void InstallsBothEnginesAndTheCommandLineAndLeavesOnlyTheUsersFiles()
    {
        var (pathBefore, hostsBefore) = (SystemPath, BrowserHosts);
        string wave = Path.Combine(Published.NewFolder(), "ไทย.wav");

        Assert.That(Install(), Is.Zero);

        Assert.That(new[] { View64.ListedVoices(), View32.ListedVoices() }, Has.All.EquivalentTo(ShippedVoices));
        Assert.That(View32.EnginePath(), Is.EqualTo(Path.Combine(Release, "SapiEngine-x86.dll")).And.Exist);
        Assert.That(SystemPath, Is.EqualTo($"{pathBefore};{Release}"));
        Assert.That(BrowserHosts, Has.Length.GreaterThan(hostsBefore.Length));
        Assert.That(CommandLine($"say --voice th --output \"{wave}\" สวัสดี"), Is.EqualTo((0, "")));
        Assert.That(new FileInfo(wave), Has.Length.GreaterThan(10_000));
        Assert.That(Shortcut, Does.Exist);
        Assert.That(View64.LanguagesOf(ShippedVoices[0]), Does.Not.Contain(";"));
        Assert.That(CommandLine("config log warning").ExitCode, Is.Zero);

        Uninstall();

        Assert.That(() => Directory.Exists(Root), Is.False.After(10).Seconds.PollEvery(100).MilliSeconds);
        Assert.That(View64.ListedVoices().Concat(View32.ListedVoices()), Is.Empty);
        Assert.That(new[] { View64.OpenSubKey(ClassKey), View32.OpenSubKey(ClassKey), View64.OpenSubKey(UninstallKey) }, Has.All.Null);
        Assert.That(Shortcut, Does.Not.Exist);
        Assert.That(SystemPath, Is.EqualTo(pathBefore));
        Assert.That(BrowserHosts, Is.EqualTo(hostsBefore));
        Assert.That(Path.Combine(Profile, "settings.txt"), Does.Exist);
    }

    [Test]
    public void AnUpgradeKeepsTheChoiceAndTheUsersVoicesAndRemovesTheOldFiles()
    {
        string own = CopyOfVoice(ShippedVoices[0], "dara"), extension = Path.Combine(Root, "BrowserExtension");
        Assert.That(Install($"/VOICES={ShippedVoices[1]},{ShippedVoices[^1]} /ENGLISH=on"), Is.Zero);
        Assert.That(CommandLine($"sapi add \"{own}\"").ExitCode, Is.Zero);
        File.Delete(own);

        Assert.That(Install(), Is.Zero);

        Assert.That(new[] { View64.ListedVoices(), View32.ListedVoices() }, Has.All.EquivalentTo(new[] { ShippedVoices[1], ShippedVoices[^1], "dara" }));
        Assert.That(Releases, Is.EqualTo(new[] { Release }));
        Assert.That(SystemPath.Split(';').Where(folder => folder.StartsWith(Root, StringComparison.Ordinal)), Is.EqualTo(new[] { Release }));
        Assert.That(CommandLine("doctor").Output, Does.Contain("dara, for x64 programs, speaks through SAPI"));
        Assert.That(View64.ListedVoices().Select(View32.LanguagesOf), Has.All.Match("^4[0-9A-F]{2};409;"));
        Assert.That(CommandLine("sapi register --also-english false").ExitCode, Is.Zero);
        Assert.That(View64.ListedVoices().Select(View32.LanguagesOf), Has.None.Contains(";"));
        Assert.That(Directory.GetFiles(Root, "manifest.json", SearchOption.AllDirectories), Is.EqualTo([$@"{extension}\manifest.json"]));
        Assert.That(CommandLine("browser register --machine").Output, Does.Contain(extension));
        Assert.That(CommandLine("sapi remove dara").ExitCode, Is.Zero);
        Assert.That(View32.ListedVoices(), Does.Not.Contain("dara"));
    }

    [Test]
    public void AnUpgradeFromTheFirstReleaseKeepsItsExtensionFolderAndCopiesItsOwnVoices()
    {
        string own = CopyOfVoice(ShippedVoices[0], "dara"), old = Path.Combine(Root, "release-1.0.0-1");
        string manifest = Path.Combine(Directory.CreateDirectory($@"{old}\BrowserExtension").FullName, "manifest.json");
        File.WriteAllText(manifest, "{}");
        File.WriteAllText(Path.Combine(Directory.CreateDirectory($@"{old}\VoiceData").FullName, "data"), "");
        foreach (var view in new[] { View64, View32 })
        {
            using var token = view.CreateSubKey($@"{TokensKey}\SapiVoices_dara");
            token.SetValue("CLSID", $"{EngineDll.ClassId:B}");
            token.SetValue("Voice", own);
        }

        Assert.That(Install(), Is.Zero);

        Assert.That(Directory.GetFileSystemEntries(old), Is.EqualTo(new[] { Path.GetDirectoryName(manifest) }));
        Assert.That(File.ReadAllText(manifest), Is.EqualTo(File.ReadAllText($@"{Root}\BrowserExtension\manifest.json")));
        Assert.That(new[] { View64.FileOf("dara"), View32.FileOf("dara") }, Has.All.StartsWith(Root).And.All.Exist);

        Uninstall();

        Assert.That(old, Does.Not.Exist);
    }

    [Test]
    public void AScreenReaderSpeaksOnThroughAnUpgradeAndARemoval()
    {
        Assert.That(Install(), Is.Zero);
        string held = Release;
        using var screenReader = new EngineDll(View64.EnginePath()).Create("km");
        using var reference = Published.Engine.Create("km");
        Assert.That(screenReader.Speak("ទឹក").IsAudible());

        Assert.That(Install(), Is.Zero);

        Assert.That(Release, Is.Not.EqualTo(held));
        Assert.That(CommandLine("doctor").ExitCode, Is.Zero);
        // Each text needs data that the held engine has not opened yet.
        Assert.That(screenReader.Speak("Firefox").SoundsLike(reference.Speak("Firefox")));

        Uninstall();

        Assert.That(screenReader.Speak("สวัสดี 😀").SoundsLike(reference.Speak("สวัสดี 😀")));
        Assert.That(Directory.GetFileSystemEntries(Root), Is.EqualTo(new[] { held }));
        var goneAtRestart = ((string[])View64.Value(@"SYSTEM\CurrentControlSet\Control\Session Manager", "PendingFileRenameOperations")).Select(path => path.Replace(@"\??\", ""));
        Assert.That(goneAtRestart, Is.SupersetOf(Directory.GetFileSystemEntries(Root, "*", SearchOption.AllDirectories)));
    }

    [Test]
    public void AnUnknownVoiceFailsTheSetupAndHarmsNothing()
    {
        Assert.That(Install("/VOICES=si"), Is.Zero);
        string working = Release;

        Assert.That(Install("/VOICES=km,klingon"), Is.EqualTo(2));
        Assert.That(Install("/ENGLISH=perhaps"), Is.EqualTo(2));

        Assert.That(Releases, Is.EqualTo(new[] { working }).And.EqualTo(new[] { Release }));
        Assert.That(View64.ListedVoices(), Has.One.Items.And.All.StartsWith("si-"));
    }
}
