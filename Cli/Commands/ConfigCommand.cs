using System.CommandLine;

namespace SapiVoices.Cli.Commands;

internal static class ConfigCommand
{
    public static Command Create()
    {
        var name = new Argument<string?>("setting")
        {
            Description = string.Join("; ", Setting.All.Select(setting => $"{setting.Name} ({setting.Accepts})")),
            Arity = ArgumentArity.ZeroOrOne,
        };
        var value = new Argument<string?>("value") { Description = "Its new value", Arity = ArgumentArity.ZeroOrOne };
        var reset = new Option<bool>("--reset") { Description = "Go back to the defaults, for one setting or all" };
        var command = new Command("config", "Show or change the settings, which reach running programs at once") { name, value, reset };
        command.SetAction(parsed => Run(parsed.GetValue(name), parsed.GetValue(value), parsed.GetValue(reset)));
        return command;
    }

    private static void Run(string? name, string? value, bool reset)
    {
        if (reset && value is not null)
            throw new ArgumentException("Give a value or --reset, not both.");

        var file = new SettingsFile(report: CommandRunner.Warn);
        var settings = file.Current;
        if (reset || value is not null)
        {
            settings = name is null ? UserSettings.Default : settings.With(name, value ?? UserSettings.Default.ValueOf(name));
            file.Save(settings);
        }

        using var output = CommandRunner.OpenOutput();
        foreach (string shown in name is null ? Setting.All.Select(setting => setting.Name) : [name])
            output.WriteLine($"{shown} = {settings.ValueOf(shown)}");
    }
}
