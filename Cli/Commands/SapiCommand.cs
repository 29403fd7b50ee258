using System.CommandLine;
using System.Runtime.Versioning;
using SapiVoices.Installer.Registration;

namespace SapiVoices.Cli.Commands;

internal static class SapiCommand
{
    public static Command Create() => OperatingSystem.IsWindows()
        ? new("sapi", "Change the voices that Windows programs list; needs an administrator")
        {
            Register(), Unregister(), Add(), Remove(), Logon(),
        }
        : new("sapi", "Only on Windows") { Hidden = true };

    [SupportedOSPlatform("windows")]
    private static Command Register()
    {
        var voices = new Option<string>("--voices") { Description = "Names or language codes, separated by commas; by default all" };
        var english = new Option<bool?>("--also-english") { Description = "List them as English voices too; 'false' stops that" };
        var onPath = OnPathOption();
        var command = new Command("register", "Register the engine beside this program, and its voices") { voices, english, onPath };
        command.SetAction(parsed =>
        {
            var installation = new Installation(AppContext.BaseDirectory, CommandRunner.Warn);
            string[] chosen = parsed.GetValue(voices)?.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [];
            int count = SapiSetup.Register(installation, chosen, parsed.GetValue(english)).Count;
            if (parsed.GetValue(onPath))
                SystemPath.Add(installation.Folder);
            Console.WriteLine($"Voices registered: {count}. {WindowsKind.Current.Audience}");
        });
        return command;
    }

    [SupportedOSPlatform("windows")]
    private static Command Unregister()
    {
        var onPath = OnPathOption();
        var command = new Command("unregister", "Take the engine and all its voices out of the registry") { onPath };
        command.SetAction(parsed =>
        {
            SapiSetup.Unregister();
            if (parsed.GetValue(onPath))
                SystemPath.Remove(Path.TrimEndingDirectorySeparator(AppContext.BaseDirectory));
        });
        return command;
    }

    [SupportedOSPlatform("windows")]
    private static Command Add()
    {
        var voice = new Argument<string>("voice") { Description = "A name from 'sapivoices voices', or a .voice file" };
        var command = new Command("add", "List one more voice") { voice };
        command.SetAction(parsed => Console.WriteLine($"Programs list {SapiSetup.Add(parsed.GetRequiredValue(voice)).DisplayName} from their next start."));
        return command;
    }

    [SupportedOSPlatform("windows")]
    private static Command Remove()
    {
        var voice = new Argument<string>("voice") { Description = "Its name" };
        var command = new Command("remove", "Stop listing a voice; its file stays") { voice };
        command.SetAction(parsed => SapiSetup.Remove(parsed.GetRequiredValue(voice)));
        return command;
    }

    [SupportedOSPlatform("windows")]
    private static Command Logon()
    {
        var from = new Option<DirectoryInfo>("--from") { Description = "A user's SapiVoices folder; by default your own" };
        var remove = new Option<bool>("--remove") { Description = "Give the logon screen the defaults again" };
        var command = new Command("logon", "Copy the settings and dictionaries to the logon screen") { from.AcceptExistingOnly(), remove };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(remove))
                LogonProfile.Remove();
            else
                LogonProfile.CopyFrom(parsed.GetValue(from)?.FullName ?? UserFolder.Default);
        });
        return command;
    }

    private static Option<bool> OnPathOption() => new("--on-path") { Description = "For the setup program: keep the machine's PATH in step", Hidden = true };
}
