using System.CommandLine;
using System.Runtime.Versioning;
using SapiVoices.Builder.Voices;
using SapiVoices.Frontend.Storage;
using SapiVoices.Installer.Registration;

namespace SapiVoices.Cli.Commands.Building;

internal static class InstallCommand
{
    private static VoiceShelf Shelf => new(DataFolder.BesideProgram, UserFolder.Default);

    public static Command Create()
    {
        var file = new Argument<string>("file") { Description = "A .voice file" };
        var name = new Option<string>("--name") { Description = "What to call it; by default its file's name" };
        var replace = new Option<bool>("--replace") { Description = "Replace your voice of the same name" };
        var command = new Command("install", "Add a voice to this program and, on Windows, to SAPI") { file, name, replace };
        command.SetAction(parsed =>
        {
            string source = parsed.GetRequiredValue(file), chosen = parsed.GetValue(name) ?? Path.GetFileNameWithoutExtension(source);
            string path = Shelf.Install(source, chosen, parsed.GetValue(replace));
            Console.WriteLine($"Installed {chosen} as {path}.");
            if (OperatingSystem.IsWindows())
                ListInSapi(path);
        });
        return command;
    }

    public static Command CreateRemove()
    {
        var name = new Argument<string>("name") { Description = "The voice's name" };
        var command = new Command("remove", "Delete a voice that you installed") { name };
        command.SetAction(parsed =>
        {
            string chosen = parsed.GetRequiredValue(name);
            Shelf.RequireInstalled(chosen);

            // SAPI first, so that a refusal never leaves it listing a voice whose file is gone.
            if (OperatingSystem.IsWindows() && SapiRegistry.OfThisProcess.Tokens.Exists(token => !token.IsShipped && token.Name.Equals(chosen, StringComparison.OrdinalIgnoreCase)))
                SapiSetup.Remove(chosen);
            Shelf.Remove(chosen);
            Console.WriteLine($"Removed {chosen}.");
        });
        return command;
    }

    [SupportedOSPlatform("windows")]
    private static void ListInSapi(string path)
    {
        try
        {
            Console.WriteLine($"Programs list {SapiSetup.Add(path).DisplayName} from their next start.");
        }
        catch (Exception error) when (error is UnauthorizedAccessException or FileNotFoundException)
        {
            throw new IOException($"The command line has the voice, but SAPI does not list it yet. {error.Message}", error);
        }
    }
}
