namespace SapiVoices.Installer.Diagnosis;

/// <summary>Where the engine logs.</summary>
internal static class EngineLogFiles
{
    public const string Prefix = "engine-";

    public static string Folder => Path.Combine(UserFolder.Default, "logs");

    public static FileInfo? Newest =>
        Directory.Exists(Folder) ? new DirectoryInfo(Folder).EnumerateFiles($"{Prefix}*.log").MaxBy(file => file.LastWriteTimeUtc) : null;
}
