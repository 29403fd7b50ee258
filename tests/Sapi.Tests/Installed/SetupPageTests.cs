using System.Diagnostics;
using SapiVoices.Sapi.Tests.Desktop;
using static SapiVoices.Sapi.Tests.Desktop.KeyboardUser;
using static SapiVoices.Sapi.Tests.Installed.Machine;

namespace SapiVoices.Sapi.Tests.Installed;

/// <summary>What a user does by keyboard, from the setup program to the Start menu.</summary>
internal sealed class SetupPageTests : InstalledFixture
{
    private Process program;

    [TearDown]
    public void EndProgram()
    {
        program?.Kill();
        program?.Dispose();
    }

    [Test]
    public void ThePagesInstallAndTheShortcutOpensTheSettings()
    {
        if (Environment.Is64BitOperatingSystem != Environment.Is64BitProcess)
            Assert.Ignore("The 32-bit setup program installs only on 32-bit Windows.");
        program = Process.Start(Published.SetupProgram, $"/D={Root}");
        var user = new KeyboardUser("SapiVoices Setup");
        Press(Key.Space);
        user.GoTo("Also list them as English");
        Press(Key.Enter);

        Expect(() => Message, Does.Contain("turn off Automatic language switching").And.Contains("can use the voices"));
        Press(Key.Enter);
        Assert.That(program.WaitForExit(60_000) && program.ExitCode == 0);
        Assert.That(OwnView.ListedVoices(), Is.EquivalentTo(ShippedVoices.Order().Skip(1)));
        Assert.That(OwnView.LanguagesOf(ShippedVoices.Max()), Does.Contain(";409"));
        Assert.That(CommandLine("config boost 2").ExitCode, Is.Zero);

        program.Dispose();
        program = Process.Start(new ProcessStartInfo(Shortcut) { UseShellExecute = true });
        user = new KeyboardUser("SapiVoices settings");
        Assert.That(Value, Is.EqualTo("2"));
        user.Access("Use on the logon screen");

        Expect(() => Message, Does.Contain("logon screen now has your settings"));
        Assert.That(LogonProfiles.Select(folder => new SettingsFile(folder).Current.Boost), Has.All.EqualTo(2));
        Press(Key.Enter);
        Expect(() => Message, Does.Contain("Word"));
        Press(Key.Escape);
        Expect(() => user.IsOpen, Is.False);
    }
}
