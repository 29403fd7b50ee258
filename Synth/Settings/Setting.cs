using System.Globalization;

namespace SapiVoices;

/// <summary>One of the user's settings, described so that a file, a command or a dialog can offer it without knowing it.</summary>
public sealed class Setting
{
    private const double GreatestBoost = 3;

    private readonly Func<UserSettings, string> read;
    private readonly Func<UserSettings, string, UserSettings> write;

    private Setting(
        string name, string label, string[] choices, Func<UserSettings, string> read, Func<UserSettings, string, UserSettings> write)
    {
        Name = name;
        Label = label;
        Choices = choices;
        Accepts = $"one of: {string.Join(", ", choices)}";
        this.read = read;
        this.write = write;
    }

    /// <summary>Every setting, in the order that dialogs show them.</summary>
    public static IReadOnlyList<Setting> All { get; } =
    [
        new("boost", "Speed boost", ["1", "1.25", "1.5", "1.75", "2", "2.5", "3"],
            settings => settings.Boost.ToString(CultureInfo.InvariantCulture),
            (settings, value) => settings with { Boost = ParseBoost(value) })
        {
            Accepts = $"a number from 1 to {GreatestBoost}",
        },
        OneOf("punctuation", "Punctuation", ["none", "some", "most", "all"],
            settings => (int)settings.Reading.Punctuation,
            (settings, index) => settings with { Reading = settings.Reading with { Punctuation = (PunctuationLevel)index } }),
        OneOf("digits", "Read numbers digit by digit", ["off", "on"],
            settings => settings.Reading.DigitsOneByOne ? 1 : 0,
            (settings, index) => settings with { Reading = settings.Reading with { DigitsOneByOne = index == 1 } }),
        OneOf("numbers", "Language of numbers", ["context", "voice", "english"],
            settings => (int)settings.Reading.Numbers,
            (settings, index) => settings with { Reading = settings.Reading with { Numbers = (NumberLanguage)index } }),
        OneOf("latin", "Language of Latin letters", ["auto", "english", "own"],
            settings => (int)settings.Reading.Latin,
            (settings, index) => settings with { Reading = settings.Reading with { Latin = (LatinLetters)index } }),
        OneOf("log", "Log level", ["off", "error", "warning", "information", "debug"],
            settings => (int)settings.LogLevel,
            (settings, index) => settings with { LogLevel = (LogLevel)index }),
    ];

    /// <summary>As the file and the command line spell it.</summary>
    public string Name { get; }

    /// <summary>What a dialog calls it, in English.</summary>
    public string Label { get; }

    /// <summary>The values to offer. A number may also lie between them.</summary>
    public IReadOnlyList<string> Choices { get; }

    /// <summary>The values that it takes, in words.</summary>
    public string Accepts { get; private init; }

    /// <exception cref="FormatException">There is no such setting.</exception>
    internal static Setting Named(string name) => All.FirstOrDefault(setting => setting.Name == name) ?? throw new FormatException(
        $"There is no setting called '{name}'. The settings are: {string.Join(", ", All.Select(setting => setting.Name))}.");

    internal string ValueIn(UserSettings settings) => read(settings);

    internal UserSettings Apply(UserSettings settings, string value) => write(settings, value);

    private static Setting OneOf(
        string name, string label, string[] choices, Func<UserSettings, int> read, Func<UserSettings, int, UserSettings> write)
    {
        return new(name, label, choices, settings => choices[read(settings)], (settings, value) => write(settings, IndexOf(value)));

        int IndexOf(string value) => Array.IndexOf(choices, value.ToLowerInvariant()) is >= 0 and var index ? index : throw Refusal(name);
    }

    private static double ParseBoost(string value) =>
        double.TryParse(value.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double boost)
        && boost is >= 1 and <= GreatestBoost
            ? boost
            : throw Refusal("boost");

    private static FormatException Refusal(string name) => new($"{name} must be {Named(name).Accepts}.");
}
