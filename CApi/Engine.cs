using System.Collections.Concurrent;

namespace SapiVoices.CApi;

/// <summary>What a sapivoices_engine is: a library, the host's own settings, and a log for it to collect.</summary>
internal sealed class Engine
{
    private const int MostLogLines = 100;

    private readonly ConcurrentDictionary<string, string> overrides = new();
    private readonly ConcurrentDictionary<string, byte[]> strings = new();
    private readonly ConcurrentQueue<(LogLevel Level, string Line)> log = new();
    private readonly IReadOnlyList<WrittenLanguage> languages;
    private readonly IReadOnlyList<VoiceInfo> voices;

    /// <exception cref="VoiceDataException">No voice works.</exception>
    public Engine(string dataFolder, string? userFolder)
    {
        Library = new VoiceLibrary(dataFolder, userFolder, problem => Log(LogLevel.Warning, problem));
        languages = new LanguageSet(dataFolder).All;
        voices = Library.Voices;
        if (voices.Count == 0)
            throw new VoiceDataException($"{Library.DataPath} holds no voice that works. Install it again.");
    }

    public VoiceLibrary Library { get; }

    public UserSettings Settings => overrides.Aggregate(Library.Settings.Current, (settings, own) => settings.With(own.Key, own.Value));

    public void Set(string name, string value) => overrides[name] = UserSettings.Default.With(name, value).ValueOf(name);

    public NativeVoice? VoiceAt(int index)
    {
        if (voices.ElementAtOrDefault(index) is not { } voice)
            return null;
        string distinction = voice.IsShipped ? voice.Gender.ToString().ToLowerInvariant() : voice.Name;
        string label = $"{Library.Describe(voice.Language).Name}, {distinction}";
        return new(Keep(voice.Name), Keep(label), Keep(voice.Language), voice.SampleRate);
    }

    public nint? LanguageAt(int index) => languages.ElementAtOrDefault(index) is { } language ? Keep(language.Code) : null;

    public NativeSetting? SettingAt(int index) => Setting.All.ElementAtOrDefault(index) is { } setting
        ? new(Keep(setting.Name), Keep(setting.Label), Keep(string.Join(' ', setting.Choices)), Keep(Settings.ValueOf(setting.Name)))
        : null;

    /// <summary>A C string that lasts as long as the engine.</summary>
    public nint Keep(string text) => Boundary.AddressOf(strings.GetOrAdd(text, Boundary.Pinned));

    /// <summary>A host that never collects the log loses the newest lines.</summary>
    public void Log(LogLevel level, string line)
    {
        if (log.Count < MostLogLines)
            log.Enqueue((level, line));
    }

    public string? TakeLog()
    {
        while (log.TryDequeue(out var entry))
        {
            if (entry.Level <= Settings.LogLevel)
                return entry.Line;
        }

        return null;
    }
}
