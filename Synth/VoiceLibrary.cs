using System.Collections.Concurrent;
using SapiVoices.Frontend;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Inventories;
using SapiVoices.Synth.Prosody;

namespace SapiVoices;

/// <summary>The shipped voices and the user's own. Share one between threads: it keeps what it has loaded.</summary>
public sealed class VoiceLibrary
{
    internal const string VoicesFolder = "voices";

    private const string DefaultsFile = "defaults.txt";

    private readonly DataFolder data;
    private readonly string[] voiceFolders;
    private readonly Action<string>? report;
    private readonly LanguageCatalog languages;
    private readonly ConcurrentDictionary<string, Voice> loaded = new();
    private readonly ConcurrentDictionary<Language, LanguageProsody> prosodies = new();
    private readonly Lock opening = new();
    private List<string[]>? defaults;

    /// <summary>Opens nothing yet.</summary>
    /// <param name="dataFolder">The shipped data; by default <c>VoiceData</c> beside the program.</param>
    /// <param name="userFolder">The user's dictionaries and voices; by default in their profile.</param>
    /// <param name="report">Receives problems that speech survives, such as a bad dictionary line.</param>
    public VoiceLibrary(string? dataFolder = null, string? userFolder = null, Action<string>? report = null)
    {
        data = dataFolder is null ? DataFolder.BesideProgram : new DataFolder(Path.GetFullPath(dataFolder));
        userFolder ??= UserFolder.Default;
        voiceFolders = [data.PathOf(VoicesFolder), Path.Combine(userFolder, VoicesFolder)];
        this.report = report;
        languages = new LanguageCatalog(data);
        Analyzer = new TextAnalyzer(languages, userFolder, report);
    }

    /// <summary>The voices that are installed now, by language with its default first. Damaged ones are reported and left out.</summary>
    public IReadOnlyList<VoiceInfo> Voices =>
    [
        .. voiceFolders.Where(Directory.Exists)
            .SelectMany(folder => Directory.EnumerateFiles(folder, "*" + VoiceHeader.FileExtension))
            .Select(path => OrReport(() => Open(path))?.Info).OfType<VoiceInfo>()
            .DistinctBy(voice => voice.Name)
            .OrderBy(voice => voice.Language, StringComparer.Ordinal).ThenBy(voice => !voice.IsDefault).ThenBy(voice => voice.Name, StringComparer.Ordinal),
    ];

    internal TextAnalyzer Analyzer { get; }

    private List<string[]> Defaults => defaults ??= data.Subfolder(VoicesFolder).ReadTable(DefaultsFile, 2);

    /// <summary>Loads a voice by its name, its language's code, or the path of its <c>.voice</c> file.</summary>
    /// <exception cref="UnknownVoiceException">There is no such voice.</exception>
    /// <exception cref="VoiceDataException">Its data is missing, damaged or too new.</exception>
    public Voice Load(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (name.EndsWith(VoiceHeader.FileExtension, StringComparison.OrdinalIgnoreCase))
            return Open(Path.GetFullPath(name));
        if (Find(name) is { } voice)
            return voice;
        if (Defaults.Find(row => row[0] == name || row[1] == name) is { } shipped)
            return Open(Path.Combine(voiceFolders[0], shipped[1] + VoiceHeader.FileExtension));
        throw new UnknownVoiceException($"There is no voice '{name}'. The voices are: {string.Join(", ", Voices.Select(known => known.Name))}.");
    }

    /// <summary>For a voice that a text asks for: speech goes on without it.</summary>
    internal Voice? LoadOrReport(string name) => OrReport(() => Find(name));

    internal LanguageProsody ProsodyOf(Language language) =>
        prosodies.GetOrAdd(language, static (language, data) => new LanguageProsody(ProsodyTable.Load(data, language.Code)), data);

    private Voice? Find(string name)
    {
        if (Locate(name) is { } path)
            return Open(path);
        // A region, as in th-TH, is ignored.
        string code = (name.Split('-', '_') is [var language, { Length: 2 }] ? language : name).ToLowerInvariant();
        if (languages.Find(code) is null)
            return null;
        path = Defaults.Find(row => row[0] == code) is { } shipped ? Locate(shipped[1]) : null;
        path ??= Voices.FirstOrDefault(voice => voice.Language == code)?.Path;
        return path is null ? null : Open(path);
    }

    private string? Locate(string name) => name.Length == 0 || name.AsSpan().IndexOfAny("/\\:\0") >= 0
        ? null
        : Array.Find(Array.ConvertAll(voiceFolders, folder => Path.Combine(folder, name + VoiceHeader.FileExtension)), File.Exists);

    private Voice Open(string path)
    {
        if (loaded.TryGetValue(path, out var voice))
            return voice;
        lock (opening)
        {
            return loaded.GetOrAdd(path, _ =>
            {
                var inventory = Inventory.Open(path);
                var language = languages.Find(inventory.Header.Language)
                    ?? throw new VoiceDataException($"{path} speaks '{inventory.Header.Language}', which this release does not know. Upgrade SapiVoices.");
                ProsodyOf(language);
                bool isDefault = Defaults.Exists(row => row[1] == Path.GetFileNameWithoutExtension(path));
                return new Voice(this, new VoiceInfo(path, inventory.Header, isDefault), inventory, language);
            });
        }
    }

    private Voice? OrReport(Func<Voice?> load)
    {
        try
        {
            return load();
        }
        catch (VoiceDataException error)
        {
            report?.Invoke(error.Message);
            return null;
        }
    }
}
