namespace SapiVoices;

/// <summary>How much the engine writes to its log. No level includes the spoken text.</summary>
public enum LogLevel
{
    /// <summary>Nothing.</summary>
    Off,

    /// <summary>What could not be spoken.</summary>
    Error,

    /// <summary>Also problems that speech survives.</summary>
    Warning,

    /// <summary>Also each voice that is loaded.</summary>
    Information,

    /// <summary>Also a line for each utterance.</summary>
    Debug,
}

/// <summary>The listener's choices, which every host honours. <see cref="Setting.All"/> lists them by name.</summary>
public sealed record UserSettings
{
    /// <summary>The choices of a new user.</summary>
    public static UserSettings Default { get; } = new();

    /// <summary>Multiplies the speed that the host asks for.</summary>
    public double Boost { get; init; } = 1;

    /// <summary>Which words are said.</summary>
    public ReadingOptions Reading { get; init; } = ReadingOptions.Default with { FollowsRegion = true };

    /// <summary>How much is logged.</summary>
    public LogLevel LogLevel { get; init; } = LogLevel.Warning;

    /// <summary>A setting's value, as the file spells it.</summary>
    /// <exception cref="FormatException">There is no such setting.</exception>
    public string ValueOf(string name) => Setting.Named(name).ValueIn(this);

    /// <summary>A copy with one setting changed.</summary>
    /// <exception cref="FormatException">There is no such setting, or it cannot take the value.</exception>
    public UserSettings With(string name, string value)
    {
        ArgumentNullException.ThrowIfNull(value);
        return Setting.Named(name).Apply(this, value);
    }
}
