using static SapiVoices.Sapi.Tests.Installed.Machine;

namespace SapiVoices.Sapi.Tests.Installed;

internal sealed class DoctorTests : InstalledFixture
{
    [Test]
    public void NamesEachFaultAndItsRemedyMendsIt()
    {
        Assert.That(Install(), Is.Zero);
        string report = Path.Combine(Published.NewFolder(), "report.txt");
        var (healthy, voice) = (CommandLine($"doctor --report \"{report}\""), ShippedVoices[0]);
        Assert.That(healthy.ExitCode, Is.Zero, healthy.Output);
        Assert.That(healthy.Output.Split('\n').Count(line => line.Contains("speaks through SAPI")), Is.EqualTo(ShippedVoices.Length));
        Assert.That(healthy.Output, Does.Contain("can use the voices").And.Match("speaks NVDA's XML|does not read XML"));
        Assert.That(File.ReadAllText(report), Does.Contain("Microsoft Windows").And.Contain("x86: SapiVoices Thai").And.Contain("OK:"));

        View32.DeleteSubKeyTree($@"{TokensKey}\SapiVoices_{voice}");
        ExpectFault($"{voice} is not listed for x86 programs", $"sapivoices sapi add \"{voice}\"");
        Mend($"sapi add \"{voice}\"");

        using (var attributes = View64.CreateSubKey($@"{TokensKey}\SapiVoices_{voice}\Attributes"))
            attributes.DeleteValue("Language");
        ExpectFault("has wrong values", $"sapivoices sapi add \"{voice}\"");
        Mend($"sapi add \"{voice}\"");

        using (var server = View32.CreateSubKey($@"{ClassKey}\InprocServer32"))
            server.SetValue("", View64.EnginePath());
        ExpectFault("for another architecture", "sapivoices sapi register");
        Mend("sapi register");

        File.Delete(View32.EnginePath());
        File.WriteAllText(Path.Combine(Release, "VoiceData", "voices", $"{voice}.voice"), "damaged");
        ExpectFault("SapiEngine-x86.dll, is missing", $"{voice}.voice is damaged", "setup program");
        Assert.That(Install(), Is.Zero);
        Assert.That(CommandLine("doctor").ExitCode, Is.Zero);
    }

    private static void ExpectFault(params string[] phrases)
    {
        var (exitCode, output) = CommandLine("doctor");
        Assert.That(exitCode, Is.EqualTo(1));
        Assert.That(phrases, Has.All.Matches<string>(output.Contains), output);
    }

    private static void Mend(string arguments) => Assert.That((CommandLine(arguments).ExitCode, CommandLine("doctor").ExitCode), Is.EqualTo((0, 0)));
}
