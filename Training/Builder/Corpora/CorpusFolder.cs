using SapiVoices.Builder.Audio;
using SapiVoices.Builder.Prompts;
using SapiVoices.Frontend.Input;

namespace SapiVoices.Builder.Corpora;

/// <summary>A folder of one speaker's recordings, with labels or texts in whichever layout it has.</summary>
internal sealed class CorpusFolder
{
    private const int DeepestFolder = 4;

    private readonly Dictionary<string, string> audio;

    /// <param name="path">The folder.</param>
    /// <param name="map">Reads the symbols of labels.</param>
    /// <param name="speaker">Where there are several: the start of one's name, or null for the one with most recordings.</param>
    /// <exception cref="IOException">There is no such folder.</exception>
    /// <exception cref="InvalidDataException">It has no recordings, or nothing says what is in them.</exception>
    public CorpusFolder(string path, PhoneMap map, string? speaker)
    {
        if (!Directory.Exists(path))
            throw new DirectoryNotFoundException($"There is no folder {path}.");
        var search = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = DeepestFolder };
        List<string> files = [.. Directory.EnumerateFiles(path, "*", search).Order(StringComparer.Ordinal)];
        audio = files.Where(IsAudio).DistinctBy(IdOf).ToDictionary(IdOf);
        if (audio.Count == 0)
            throw new InvalidDataException($"{path} holds no WAV, FLAC, Opus or MP3 recordings.");

        Prompts = PromptList.Find(path);
        (Layout, var entries) = FindEntries(files, map);
        if (entries.Count == 0)
        {
            throw new InvalidDataException($"Nothing in {path} says what its recordings hold. It needs Praat TextGrids, a Festival diphone index (.est), "
                + $"a .txt file beside each recording, or one of {PromptList.FileName}, {Transcripts.KnownFiles}.");
        }

        var speakers = entries.DistinctBy(entry => entry.Id).GroupBy(entry => entry.Speaker).OrderByDescending(own => own.Count(entry => audio.ContainsKey(entry.Id))).ToList();
        SpeakerCount = speakers.Count;
        Entries = speakers.Find(own => speaker is null || own.Key?.StartsWith(speaker, StringComparison.Ordinal) == true)?.ToList()
            ?? throw new InvalidDataException($"{path} has no speaker '{speaker}'.");
    }

    /// <summary>What says what is in the recordings, in words for the user.</summary>
    public string Layout { get; }

    public IReadOnlyList<CorpusEntry> Entries { get; }

    public int SpeakerCount { get; }

    /// <summary>The prompts, if it is a folder that <c>voice record</c> fills.</summary>
    public PromptList? Prompts { get; }

    public static string IdOf(string file) => IsAudio(file) ? Path.GetFileNameWithoutExtension(file) : Path.GetFileName(file);

    public string? AudioOf(CorpusEntry entry) => audio.GetValueOrDefault(entry.Id);

    private static bool IsAudio(string file) => AudioFile.Extensions.Any(extension => HasExtension(file, extension));

    private static bool HasExtension(string file, string extension) => file.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private (string Layout, List<CorpusEntry> Entries) FindEntries(List<string> files, PhoneMap map)
    {
        if (files.Find(file => HasExtension(file, ".est") && DiphoneIndex.IsOne(file)) is { } index)
            return ("a diphone index", [.. DiphoneIndex.Read(index, map)]);

        var texts = Prompts?.Items.Where(prompt => audio.ContainsKey(prompt.Id)).Select(prompt => new CorpusEntry(prompt.Id) { Text = prompt.Text }).ToList() ?? Transcripts.Read(files);
        if (texts.Count == 0)
            texts = [.. audio.Select(file => Path.ChangeExtension(file.Value, ".txt")).Where(File.Exists).Select(ReadTextBeside)];

        // Someone who corrects a few recordings in Praat keeps the texts of the rest.
        var grids = files.Where(file => HasExtension(file, TextGrid.Extension)).Select(file => TextGrid.Read(file, map)).ToList();
        return (grids.Count == 0 ? "transcripts" : texts.Count == 0 ? "TextGrids" : "TextGrids and transcripts",
            [.. grids.GroupJoin(texts, grid => grid.Id, text => text.Id, (grid, same) => grid with { Speaker = same.FirstOrDefault()?.Speaker }), .. texts]);
    }

    private static CorpusEntry ReadTextBeside(string path)
    {
        var entry = new CorpusEntry(Path.GetFileNameWithoutExtension(path));
        try
        {
            return entry with { Text = TextFile.Read(path).Trim() };
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            return entry with { Problem = error.Message };
        }
    }
}
