using static SapiVoices.Sapi.Tests.Installed.Machine;

namespace SapiVoices.Sapi.Tests.Installed;

/// <summary>Runs the real setup program into a scratch folder, and removes whatever a test leaves installed.</summary>
internal abstract class InstalledFixture
{
    protected const string UninstallKey = @"SOFTWARE\Microsoft\Windows\CurrentVersion\Uninstall\SapiVoices";

    protected string Root { get; private set; }

    protected string Profile { get; private set; }

    protected string[] Releases => Directory.GetDirectories(Root, "release-*");

    /// <summary>The folder of the registered engine.</summary>
    protected static string Release => Path.GetDirectoryName(View64.EnginePath());

    [OneTimeSetUp]
    public void CheckMachine()
    {
        RequireFreeRegistry();
        // The shared engine must settle on the shared profile.
        Published.Engine.Create("mk").Dispose();
        if (Published.SetupProgram is null)
            Assert.Ignore("The build could not make the setup program.");
    }

    [SetUp]
    public void ChooseFolders()
    {
        Root = Path.Combine(Published.NewFolder(), "SapiVoices");
        Profile = Published.NewFolder();
        Published.UseProfile(Profile);
    }

    [OneTimeTearDown]
    public void RestoreProfile() => Published.UseScratchProfile();

    [TearDown]
    public void Uninstall()
    {
        string uninstaller = Path.Combine(Root, "uninstall.exe");
        if (!File.Exists(uninstaller))
            return;
        // It returns at once, and goes on from a copy of itself.
        Run(uninstaller, "/S");
        Assert.That(() => File.Exists(uninstaller), Is.False.After(60).Seconds.PollEvery(100).MilliSeconds);
    }

    protected static string CopyOfVoice(string shipped, string name)
    {
        string copy = Path.Combine(Published.NewFolder(), $"{name}.voice");
        File.Copy(Path.Combine(Published.Folder, "VoiceData", "voices", $"{shipped}.voice"), copy);
        return copy;
    }

    protected static (int ExitCode, string Output) CommandLine(string arguments) => Run(Path.Combine(Release, "sapivoices.exe"), arguments);

    protected int Install(string options = "") => Run(Published.SetupProgram, $"/S {options} /D={Root}").ExitCode;
}
