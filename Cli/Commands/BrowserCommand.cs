using System.CommandLine;
using SapiVoices.Hosts;
using SapiVoices.Hosts.Browser;

namespace SapiVoices.Cli.Commands;

internal static class BrowserCommand
{
    public static Command Create()
    {
        var machine = new Option<bool>("--machine") { Description = "For every user; needs an administrator", Recursive = true };
        var register = new Command("register", "Let the extension start this program");
        var unregister = new Command("unregister", "Undo register");
        register.SetAction(parsed =>
        {
            new HostRegistration(OwnProgram.Path, parsed.GetValue(machine)).Register();
            Console.WriteLine($"Registered. At chrome://extensions, turn on Developer mode, choose Load unpacked and open {BrowserExtension.Folder}");
        });
        unregister.SetAction(parsed => new HostRegistration(OwnProgram.Path, parsed.GetValue(machine)).Unregister());
        return new Command("browser", "Connect the browser extension to the voices") { register, unregister, machine };
    }

    /// <summary>A browser cannot name a command. It gives the extension's origin instead, and arguments of its own.</summary>
    public static bool IsStartedByBrowser(string[] args) => args is [var first, ..] && first.StartsWith(BrowserExtension.OriginPrefix, StringComparison.Ordinal);

    public static int Serve(string origin)
    {
        using var input = Console.OpenStandardInput();
        using var output = Console.OpenStandardOutput();
        return new NativeMessagingHost(new HostEngine(null, CommandRunner.Warn)).Serve(origin, input, output);
    }
}
