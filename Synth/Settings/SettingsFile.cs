using System.Text;
using SapiVoices.Synth.Settings;

namespace SapiVoices;

/// <summary>The settings in the user's profile. Keep one, and ask for <see cref="Current"/> before each utterance.</summary>
/// <param name="userFolder">The user's profile folder unless given.</param>
/// <param name="report">Hears once about each damaged state of the file.</param>
public sealed class SettingsFile(string? userFolder = null, Action<string>? report = null)
{
    private const int LongestFile = 64 * 1024;

    private volatile Snapshot? last;

    /// <summary>The file, which may not exist yet.</summary>
    public string Path { get; } = System.IO.Path.Combine(userFolder ?? UserFolder.Default, "settings.txt");

    /// <summary>What the file says now, or the defaults if it is missing or damaged. Never throws; safe on any thread.</summary>
    public UserSettings Current => Refresh().Settings;

    /// <summary>Why the file cannot be used, or null.</summary>
    public string? Problem => Refresh().Problem;

    /// <summary>Replaces the file in one step. A damaged one is kept beside it.</summary>
    /// <exception cref="FormatException">A value is out of its range; nothing is written.</exception>
    public void Save(UserSettings settings)
    {
        string text = SettingsFormat.Write(settings);
        _ = SettingsFormat.Parse(text);
        if (Problem is not null)
            File.Copy(Path, Path + ".damaged", overwrite: true);
        AtomicFile.Write(Path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
        last = null;
    }

    private Snapshot Refresh()
    {
        var file = new FileInfo(Path);
        var stamp = file.Exists ? (file.LastWriteTimeUtc, file.Length) : default;
        var previous = last;
        if (previous is { MayPass: false } && previous.Stamp == stamp)
            return previous;

        var current = last = Read(file, stamp);
        if (current.Problem is not null && current.Problem != previous?.Problem)
            report?.Invoke(current.Problem);
        return current;
    }

    private Snapshot Read(FileInfo file, (DateTime, long) stamp)
    {
        try
        {
            if (!file.Exists)
                return new(stamp, UserSettings.Default);
            if (file.Length > LongestFile)
                throw new FormatException($"it is larger than {LongestFile / 1024} KB.");
            using var reader = new StreamReader(file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
            return new(stamp, SettingsFormat.Parse(reader.ReadToEnd()));
        }
        catch (Exception error) when (error is FormatException or IOException or UnauthorizedAccessException)
        {
            return new(stamp, UserSettings.Default, $"{Path} cannot be used, so the default settings apply: {error.Message}", MayPass: error is IOException);
        }
    }

    /// <summary>One reading of the file. A problem may pass without a change to the file, as when an editor has it locked.</summary>
    private sealed record Snapshot((DateTime, long) Stamp, UserSettings Settings, string? Problem = null, bool MayPass = false);
}
