using System.CommandLine;
using SapiVoices.Frontend.Stages;

namespace SapiVoices.Cli.Commands;

internal static class StagesCommand
{
    public static Command Create()
    {
        var voice = new VoiceOption();
        var command = new Command("stages", "Write what each stage of reading makes of the text") { voice };
        var input = new TextInput(command);
        var reading = new ReadingChoices(command);
        command.SetAction(parsed =>
        {
            var (analyzer, language) = voice.OpenFrontEnd(parsed);
            var log = new StageLog();
            _ = analyzer.Analyze(reading.Fragments(parsed, input.Read(parsed)), language, reading.Options(parsed), log: log).Count();
            using var output = CommandRunner.OpenOutput();
            foreach (var (stage, items) in log.Stages)
                output.WriteLine($"{stage}\t{string.Join(" | ", items).ReplaceLineEndings(" ").TrimEnd()}");
        });
        return command;
    }
}
