using System.CommandLine;
using System.Runtime.Versioning;
using SapiVoices.Hosts;
using SapiVoices.Hosts.SpeechDispatcher;

namespace SapiVoices.Cli.Commands;

internal static class SpeechdCommand
{
    private const string Restart = "Log out and in again for it to take effect.";

    public static Command Create()
    {
        var install = new Command("install", "Add the voices to this user's speech-dispatcher");
        var uninstall = new Command("uninstall", "Undo install");
        var module = new Command("module", "Serve speech-dispatcher, which runs this itself") { Hidden = true };
        module.SetAction(_ => Serve());
        if (OperatingSystem.IsWindows())
            return new Command("speechd", "For Linux only") { Hidden = true };

        SetActions(install, uninstall);
        return new Command("speechd", "Give the voices to Orca and other programs on Linux") { install, uninstall, module };
    }

    [UnsupportedOSPlatform("windows")]
    private static void SetActions(Command install, Command uninstall)
    {
        install.SetAction(_ =>
        {
            var installer = new ModuleInstaller(XdgFolders.Config, XdgFolders.Data);
            var languages = new VoiceLibrary(report: CommandRunner.Warn).Voices.Select(voice => voice.Language).Except(["en"]);
            installer.Install(OwnProgram.Path, languages, DesktopLanguage());
            Console.WriteLine($"Installed, with a few lines in {installer.Configuration}. {Restart}");
        });
        uninstall.SetAction(_ =>
        {
            new ModuleInstaller(XdgFolders.Config, XdgFolders.Data).Uninstall();
            Console.WriteLine($"Uninstalled. {Restart}");
        });
    }

    /// <summary>From the variables that Orca reads, in its order.</summary>
    private static string? DesktopLanguage() => ((string[])["LC_ALL", "LC_CTYPE", "LANG"])
        .Select(Environment.GetEnvironmentVariable)
        .FirstOrDefault(locale => !string.IsNullOrEmpty(locale))?.Split('_', '.')[0];

    private static void Serve()
    {
        using var input = Console.OpenStandardInput();
        using var output = Console.OpenStandardOutput();
        new OutputModule(new HostEngine(null, CommandRunner.Warn), input, output).Serve();
    }
}
