using System.CommandLine;

namespace SapiVoices.Cli.Commands;

internal static class NormalizeCommand
{
    public static Command Create() => WordsCommand.Create("normalize", "Write the words that will be spoken", " ", word => word.Text);
}
