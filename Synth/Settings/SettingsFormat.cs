namespace SapiVoices.Synth.Settings;

/// <summary>The settings as lines of <c>name = value</c>, with a version.</summary>
internal static class SettingsFormat
{
    /// <summary>Rises with each release that adds a setting, so that an earlier one passes over it.</summary>
    private const int Version = 2;

    public static string Write(UserSettings settings) =>
        $"version = {Version}\n" + string.Concat(Setting.All.Select(setting => $"{setting.Name} = {setting.ValueIn(settings)}\n"));

    /// <exception cref="FormatException">The text is damaged; the message gives the line.</exception>
    public static UserSettings Parse(string text)
    {
        var settings = UserSettings.Default;
        int version = 0, number = 0;
        foreach (var rawLine in text.AsSpan().EnumerateLines())
        {
            number++;
            var line = rawLine.Trim();
            if (line.IsEmpty || line[0] == '#')
                continue;
            try
            {
                var (name, value) = Split(line);
                if (name == "version")
                    version = int.TryParse(value, out int stated) && stated > 0 ? stated : throw new FormatException("version must be a whole number from 1 up.");
                else if (version <= Version || Setting.All.Any(setting => setting.Name == name)) // A later release may have more.
                    settings = settings.With(name, value);
            }
            catch (FormatException error)
            {
                throw new FormatException($"line {number}: {error.Message}", error);
            }
        }

        return version > 0 ? settings : throw new FormatException($"the line 'version = {Version}' is missing.");
    }

    private static (string Name, string Value) Split(ReadOnlySpan<char> line) => line.IndexOf('=') is > 0 and var sign
        ? (line[..sign].Trim().ToString().ToLowerInvariant(), line[(sign + 1)..].Trim().ToString())
        : throw new FormatException("expected 'name = value'.");
}
