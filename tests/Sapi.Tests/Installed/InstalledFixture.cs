using static SapiVoices.Sapi.Tests.Installed.Machine;

namespace SapiVoices.Sapi.Tests.Installed;

/// <summary>Runs the real setup program into a scratch folder, and removes whatever a test leaves installed.</summary>
internal abstract class InstalledFixture
{
    protected const string UninstallKey = @"SOFTWARE\Microsoft\Windows\CurrentVersion\Uninstall\SapiVoices";

    protected string Root { get; private set; }

    /// <summary>The folder of the registered engine.</summary>
    protected static string Release => Path.GetDirectoryName(View64.EnginePath());

    [OneTimeSetUp]
    public void CheckMachine() => RequireFreeRegistry();

    [SetUp]
    public void ChooseFolder() => Root = Path.Combine(Published.NewFolder(), "SapiVoices");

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

    protected static (int ExitCode, string Output) CommandLine(string arguments) => Run(Path.Combine(Release, "sapivoices.exe"), arguments);

    protected int Install(string options = "") => Run(Published.SetupProgram, $"/S {options} /D={Root}").ExitCode;
}
