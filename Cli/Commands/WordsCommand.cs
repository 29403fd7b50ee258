using System.CommandLine;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Cli.Commands;

/// <summary>A command that writes, for each line read, a line about the words that will be spoken.</summary>
internal static class WordsCommand
{
    public static Command Create(string name, string description, string separator, Func<Word, string> format)
    {
        var voice = new VoiceOption();
        var command = new Command(name, description) { voice };
        var input = new TextInput(command);
        var reading = new ReadingChoices(command);
        command.SetAction(parsed =>
        {
            var (analyzer, language) = voice.OpenFrontEnd(parsed);
            var options = reading.Options(parsed);
            using var output = CommandRunner.OpenOutput();
            output.AutoFlush = !Console.IsOutputRedirected;
            foreach (string line in reading.IsSsml(parsed) ? [input.Read(parsed)] : input.ReadLines(parsed))
            {
                string before = "";
                foreach (var word in analyzer.Analyze(reading.Fragments(parsed, line), language, options).SelectMany(phrase => phrase.Items).OfType<Word>())
                {
                    output.Write(before);
                    output.Write(format(word));
                    before = separator;
                }

                output.WriteLine();
            }
        });
        return command;
    }
}
