using System.Globalization;

namespace SapiVoices.Synth.Settings;

/// <summary>How much the engine writes to its log. No level includes the spoken text.</summary>
internal enum LogLevel
{
    Off,
    Error,
    Warning,
    Information,
    Debug,
}

/// <summary>The listener's choices, which every host honours.</summary>
internal sealed record UserSettings
{
    private const double GreatestBoost = 3;

    public static UserSettings Default { get; } = new();

    /// <summary>The settings' names, as the file and the command line spell them.</summary>
    public static IReadOnlyList<string> Names { get; } = ["boost", "punctuation", "digits", "log"];

    /// <summary>Multiplies the speed that the host asks for.</summary>
    public double Boost { get; init; } = 1;

    public ReadingOptions Reading { get; init; } = ReadingOptions.Default;

    public LogLevel LogLevel { get; init; } = LogLevel.Warning;

    /// <exception cref="FormatException">There is no such setting.</exception>
    public string ValueOf(string name) => name switch
    {
        "boost" => Boost.ToString(CultureInfo.InvariantCulture),
        "punctuation" => Reading.Punctuation.ToString().ToLowerInvariant(),
        "digits" => Reading.DigitsOneByOne ? "on" : "off",
        "log" => LogLevel.ToString().ToLowerInvariant(),
        _ => throw Unknown(name),
    };

    /// <exception cref="FormatException">There is no such setting, or it cannot take the value.</exception>
    public UserSettings With(string name, string value) => name switch
    {
        "boost" => this with { Boost = ParseBoost(value) },
        "punctuation" => this with { Reading = Reading with { Punctuation = (PunctuationLevel)Choose(name, value, "none", "some", "most", "all") } },
        "digits" => this with { Reading = Reading with { DigitsOneByOne = Choose(name, value, "off", "on") == 1 } },
        "log" => this with { LogLevel = (LogLevel)Choose(name, value, "off", "error", "warning", "information", "debug") },
        _ => throw Unknown(name),
    };

    private static double ParseBoost(string value) =>
        double.TryParse(value.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double boost) && boost is >= 1 and <= GreatestBoost
            ? boost
            : throw new FormatException($"boost must be a number from 1 to {GreatestBoost}.");

    private static int Choose(string name, string value, params ReadOnlySpan<string> choices) =>
        choices.IndexOf(value.ToLowerInvariant()) is >= 0 and var index
            ? index
            : throw new FormatException($"{name} must be one of: {string.Join(", ", choices)}.");

    private static FormatException Unknown(string name) => new($"There is no setting called '{name}'. The settings are: {string.Join(", ", Names)}.");
}
