using System.CommandLine;

namespace SapiVoices.Cli.Commands.Building;

internal static class VoiceCommand
{
    public static Command Create() => new("voice", "Make a voice of your own, from prompts to installing it")
    {
        PromptsCommand.Create(),
        RecordCommand.Create(),
        BuildCommand.CreateCheck(),
        BuildCommand.Create(),
        InstallCommand.Create(),
        InstallCommand.CreateRemove(),
    };

    public static Argument<string> FolderArgument() => new("folder") { Description = "The folder of recordings" };

    public static Option<string> LanguageOption() =>
        new("--language", "-l") { Description = "The language's code; not needed once the folder has prompts" };
}
