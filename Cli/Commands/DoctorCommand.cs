using System.CommandLine;
using SapiVoices.Installer.Diagnosis;

namespace SapiVoices.Cli.Commands;

internal static class DoctorCommand
{
    public static Command Create()
    {
        var aloud = new Option<bool>("--aloud") { Description = "On Windows, let each SAPI voice be heard" };
        var command = new Command("doctor", "Check the voices, the settings and SAPI, and say how to mend what is wrong") { aloud };
        command.SetAction(parsed => Run(parsed.GetValue(aloud)));
        return command;
    }

    private static int Run(bool aloud)
    {
        string folder = Path.TrimEndingDirectorySeparator(AppContext.BaseDirectory);
        var findings = DataChecks.OfVoices(folder).Concat(DataChecks.OfProfile());
        if (OperatingSystem.IsWindows())
            findings = findings.Concat(SapiChecks.Run(folder, aloud));

        using var output = CommandRunner.OpenOutput();
        output.AutoFlush = true;
        var problems = new List<Finding>();
        foreach (var finding in findings)
        {
            if (finding.Remedy is null)
                output.WriteLine(finding);
            else
                problems.Add(finding);
        }

        // Problems come last, where a screen reader's review cursor starts.
        problems.ForEach(output.WriteLine);
        output.WriteLine(problems.Count == 0 ? "No problems found." : $"Problems found: {problems.Count}.");
        return problems.Count == 0 ? 0 : 1;
    }
}
