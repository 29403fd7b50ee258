using System.CommandLine;
using SapiVoices.Builder.Reports;
using SapiVoices.Builder.Voices;
using SapiVoices.Synth.Inventories;
using SapiVoices.Synth.Recorded;

namespace SapiVoices.Cli.Commands.Building;

internal static class BuildCommand
{
    private const string ReportExtension = ".html";

    public static Command Create()
    {
        var output = new Option<string>("--output", "-o") { Description = "The voice file to write, such as km-dara.voice", Required = true };
        var report = new Option<string>("--report") { Description = "Also write the HTML report that 'check' does" };
        var credits = new Option<string>("--credits") { Description = "Who spoke, and the licence" };
        var pitch = new Option<float?>("--pitch") { Description = "The voice's middle pitch in Hz; by default the speaker's" };
        var scaling = new Option<TimeScaling?>("--time-scaling") { Description = "How recorded units are lengthened and shortened", HelpName = "psola|oscillator" };
        var units = new Option<UnitSource?>("--units") { Description = "Play pieces of the recordings, or generate every unit in the speaker's voice", HelpName = "recorded|generated" };
        var command = new Command("build", "Make a voice from recordings with transcripts, TextGrids or a diphone index") { output, report, credits, pitch, scaling, units };
        var recordings = new SurveyChoices(command);
        command.SetAction(parsed =>
        {
            string path = Writable(parsed.GetRequiredValue(output), VoiceHeader.FileExtension);
            string? reportPath = parsed.GetValue(report) is { } given ? Writable(given, ReportExtension) : null;
            var choices = new VoiceChoices { Credits = parsed.GetValue(credits) ?? "", Pitch = parsed.GetValue(pitch), Units = parsed.GetValue(units) };
            choices = choices with { Scaling = parsed.GetValue(scaling) ?? choices.Scaling };
            if (choices.Pitch is not (null or (>= 50 and <= 500)) || !Enum.IsDefined(choices.Scaling) || !Enum.IsDefined(choices.Units ?? default))
                throw new ArgumentException("--pitch must be from 50 to 500 Hz, --time-scaling psola or oscillator, and --units recorded or generated.");

            var log = new BuildLog(Console.WriteLine);
            var survey = recordings.Run(parsed, log);
            VoiceAssembler.Assemble(survey, choices, log).Save(path);
            Report(survey, reportPath);
            Console.WriteLine($"Wrote {path}. Try it with: sapivoices say --voice \"{path}\" 123");
        });
        return command;
    }

    public static Command CreateCheck()
    {
        var output = new Option<string>("--output", "-o") { Description = "The report to write", DefaultValueFactory = _ => "voice-check.html" };
        var command = new Command("check", "Report what the recordings cover, which are doubtful, and what to record again") { output };
        var recordings = new SurveyChoices(command);
        command.SetAction(parsed =>
        {
            string path = Writable(parsed.GetRequiredValue(output), ReportExtension);
            Report(recordings.Run(parsed, new BuildLog(Console.WriteLine)), path);
        });
        return command;
    }

    private static void Report(Survey survey, string? path)
    {
        var findings = new Findings(survey);
        Console.WriteLine(findings.Summary);
        if (path is null)
            return;
        new CheckReport(survey, findings).Save(path);
        if (Lettering.System is null)
            CommandRunner.Warn(Lettering.FontAdvice);
        Console.WriteLine($"Wrote {path}. Open it in a browser.");
    }

    /// <summary>Refuses at once what would fail after minutes of work. The extension also keeps a slip from overwriting a recording.</summary>
    private static string Writable(string path, string extension)
    {
        if (!path.EndsWith(extension, StringComparison.OrdinalIgnoreCase) || Directory.Exists(path))
            throw new ArgumentException($"{path} must be the name of a file, ending in {extension}.");
        string folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!).FullName;
        File.Create(Path.Combine(folder, Path.GetRandomFileName()), 1, FileOptions.DeleteOnClose).Dispose();
        return path;
    }
}
