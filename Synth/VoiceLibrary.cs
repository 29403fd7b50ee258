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
    private readonly string userFolder;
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
        this.userFolder = userFolder ??= UserFolder.Default;
        voiceFolders = [data.PathOf(VoicesFolder), Path.Combine(userFolder, VoicesFolder)];
        this.report = report;
        languages = new LanguageCatalog(data);
        Analyzer = new TextAnalyzer(languages, userFolder, report);
        Settings = new SettingsFile(userFolder, report);
    }

    /// <summary>The full path of the shipped data.</summary>
    public string DataPath => data.Path;

    /// <summary>The user's settings.</summary>
    public SettingsFile Settings { get; }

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
    /// <remarks>A language with no voice of its own, such as English, is read by the first shipped voice.</remarks>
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
        if (LanguageNamed(name) is { } language && Defaults is [var lender, ..] && Load(lender[1]) is var lent)
            return new Voice(this, lent.Info, lent.Inventory, language);
        throw new UnknownVoiceException($"There is no voice '{name}'. The voices are: {string.Join(", ", Voices.Select(known => known.Name))}.");
    }

    /// <summary>Loads the voice that suits a request best. It falls back to any voice rather than to silence.</summary>
    /// <exception cref="UnknownVoiceException">No voice is installed.</exception>
    public Voice Choose(VoiceRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        var voices = Voices;
        if (voices.Count == 0)
            throw new UnknownVoiceException("No voice is installed. Install SapiVoices again.");

        var chosen = voices.FirstOrDefault(voice => voice.Name == request.Name)
            ?? BestFor(request.Language)
            ?? BestFor(LanguageOf(request.Text ?? ""))
            ?? BestFor(request.FallbackLanguage)
            ?? BestFor(voices[0].Language)!;
        return Open(chosen.Path);

        VoiceInfo? BestFor(string? tag) => languages.Find(tag ?? "") is { } language
            ? voices.Where(voice => voice.Language == language.Code).OrderByDescending(request.Prefers ?? (_ => false)).FirstOrDefault()
            : null;
    }

    /// <summary>The code of the language that a text's letters show, or null. English does not count, since every voice reads it.</summary>
    public string? LanguageOf(string text) => languages.FindByScript(text)?.Code;

    /// <summary>Describes a language, given its code or the name of one of its voices.</summary>
    /// <exception cref="UnknownVoiceException">There is no such language or voice.</exception>
    /// <exception cref="VoiceDataException">Its data is missing or damaged.</exception>
    public LanguageInfo Describe(string language)
    {
        var found = LanguageOrThatOfVoice(language);
        return new LanguageInfo(found.Code, found.Data);
    }

    /// <summary>The user's dictionary for a language, given its code or the name of one of its voices.</summary>
    /// <exception cref="UnknownVoiceException">There is no such language or voice.</exception>
    public DictionaryEditor OpenDictionary(string language) => new(userFolder, LanguageOrThatOfVoice(language));

    internal Language LanguageOrThatOfVoice(string name) =>
        languages.All.FirstOrDefault(language => language.Code == name) ?? Load(name).Language;

    /// <summary>For a voice that a text asks for: speech goes on without it.</summary>
    internal Voice? LoadOrReport(string name) => OrReport(() => Find(name));

    internal LanguageProsody ProsodyOf(Language language) =>
        prosodies.GetOrAdd(language, static (language, data) => new LanguageProsody(ProsodyTable.Load(data, language.Code)), data);

    private Voice? Find(string name)
    {
        if (Locate(name) is { } path)
            return Open(path);
        if (LanguageNamed(name) is not { Code: var code })
            return null;
        path = Defaults.Find(row => row[0] == code) is { } shipped ? Locate(shipped[1]) : null;
        path ??= Voices.FirstOrDefault(voice => voice.Language == code)?.Path;
        return path is null ? null : Open(path);
    }

    /// <summary>A region, as in th-TH, is ignored; but th-robot would be a voice.</summary>
    private Language? LanguageNamed(string name) => name.Split('-', '_') is [_] or [_, { Length: 2 }] ? languages.Find(name) : null;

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
                bool isShipped = string.Equals(Path.GetDirectoryName(path), voiceFolders[0], StringComparison.OrdinalIgnoreCase);
                return new Voice(this, new VoiceInfo(path, inventory.Header, isDefault, isShipped), inventory, language);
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
