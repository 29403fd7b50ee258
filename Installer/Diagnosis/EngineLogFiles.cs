namespace SapiVoices.Installer.Diagnosis;

/// <summary>Where the engine logs.</summary>
internal static class EngineLogFiles
{
    public const string Prefix = "engine-";

    public static string Folder => Path.Combine(UserFolder.Default, "logs");

    public static FileInfo? Newest => OldestFirst.LastOrDefault();

    private static IEnumerable<FileInfo> OldestFirst => Directory.Exists(Folder)
        ? new DirectoryInfo(Folder).EnumerateFiles($"{Prefix}*.log").OrderBy(file => file.LastWriteTimeUtc)
        : [];

    /// <summary>Of every log, also one that a screen reader has open.</summary>
    public static IEnumerable<string> Lines()
    {
        foreach (var file in OldestFirst)
        {
            using var reader = new StreamReader(file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
            while (reader.ReadLine() is { } line)
                yield return line;
        }
    }
}
