using static SapiVoices.Sapi.Tests.Installed.Machine;

namespace SapiVoices.Sapi.Tests.Installed;

/// <summary>The setup program for 32-bit Windows, which <c>test-x86</c> runs.</summary>
internal sealed class Setup32Tests : InstalledFixture
{
    [Test]
    public void InstallsAndSpeaksOn32BitWindowsAndRefusesAnyOther()
    {
        if (Environment.Is64BitOperatingSystem)
        {
            Assert.That((Install(), Directory.Exists(Root)), Is.EqualTo((2, false)));
            return;
        }

        Assert.That(Install(), Is.Zero);

        var (exitCode, output) = CommandLine("doctor");
        Assert.That(exitCode, Is.Zero, output);
        Assert.That(output.Split('\n').Count(line => line.Contains("x86 programs, speaks through SAPI")), Is.EqualTo(ShippedVoices.Length));
        Assert.That(output, Does.Contain("32-bit Windows").And.Not.Contain("x64"));

        Uninstall();

        Assert.That(View32.ListedVoices(), Is.Empty);
    }
}
