using System.CommandLine;
using SapiVoices.Installer.Diagnosis;

namespace SapiVoices.Cli.Commands;

internal static class DoctorCommand
{
    public static Command Create()
    {
        var aloud = new Option<bool>("--aloud") { Description = "On Windows, let each SAPI voice be heard" };
        var report = new Option<string>("--report") { Description = "Write a file to send us, with no spoken text", HelpName = "file" };
        var command = new Command("doctor", "Check the voices, the settings and SAPI, and say how to mend what is wrong") { aloud, report };
        command.SetAction(parsed => Run(parsed.GetValue(aloud), parsed.GetValue(report)));
        return command;
    }

    private static int Run(bool aloud, string? report)
    {
        string folder = Path.TrimEndingDirectorySeparator(AppContext.BaseDirectory);
        var findings = DataChecks.OfVoices(folder).Concat(DataChecks.OfProfile());
        if (OperatingSystem.IsWindows())
            findings = findings.Concat(SapiChecks.Run(folder, aloud));

        using var output = CommandRunner.OpenOutput();
        output.AutoFlush = true;
        var seen = new List<Finding>();
        foreach (var finding in findings.Distinct())
        {
            seen.Add(finding);
            if (finding.Remedy is null)
                output.WriteLine(finding);
        }

        // Problems come last, where a screen reader's review cursor starts.
        var problems = seen.FindAll(finding => finding.Remedy is not null);
        problems.ForEach(output.WriteLine);
        output.WriteLine(problems.Count == 0 ? "No problems found." : $"Problems found: {problems.Count}.");
        if (report is not null)
            DoctorReport.Write(report, seen);
        return problems.Count == 0 ? 0 : 1;
    }
}
