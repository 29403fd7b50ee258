namespace SapiVoices.Frontend.Storage;

/// <summary>A folder of shipped data, such as one language's.</summary>
internal sealed record DataFolder(string Path)
{
    /// <summary>The VoiceData folder beside the running program.</summary>
    public static DataFolder BesideProgram { get; } = new(System.IO.Path.Combine(AppContext.BaseDirectory, "VoiceData"));

    public DataFolder Subfolder(string name) => new(PathOf(name));

    public string PathOf(string name) => System.IO.Path.Combine(Path, name);

    public bool Has(string name) => File.Exists(PathOf(name));

    public ModelFile OpenModel(string name, string kind, int newestVersion) => ModelFile.Open(PathOf(name), kind, newestVersion);

    /// <summary>Reads a UTF-8 table of tab-separated columns, skipping empty lines and those that start with "# ".</summary>
    /// <exception cref="VoiceDataException">It is missing, or a row has too few columns.</exception>
    public List<string[]> ReadTable(string name, int leastColumns = 1)
    {
        string path = PathOf(name);
        string[] lines;
        try
        {
            lines = File.ReadAllLines(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Unreadable(path, error);
        }

        var rows = new List<string[]>(lines.Length);
        for (int i = 0; i < lines.Length; i++)
        {
            if (lines[i].Length == 0 || lines[i].StartsWith("# ", StringComparison.Ordinal))
                continue;
            rows.Add(lines[i].Split('\t'));
            if (rows[^1].Length < leastColumns)
                throw new VoiceDataException($"{path} is damaged: line {i + 1} needs {leastColumns} columns. Install it again.");
        }

        return rows;
    }

    internal static VoiceDataException Unreadable(string path, Exception cause) => new(
        cause is FileNotFoundException or DirectoryNotFoundException ? $"{path} is missing. Install it again." : $"{path} cannot be read: {cause.Message}",
        cause);
}
