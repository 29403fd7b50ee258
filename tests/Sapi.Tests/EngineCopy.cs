namespace SapiVoices.Sapi.Tests;

/// <summary>A copy of the engine with data and a profile of its own, for a test to damage before it loads.</summary>
internal sealed class EngineCopy : IDisposable
{
    private readonly Lazy<EngineDll> dll;

    public EngineCopy()
    {
        string[] data = Directory.GetFiles(Path.Combine(Published.Folder, "VoiceData"), "*", SearchOption.AllDirectories);
        foreach (string file in data.Append(Published.DllPath))
        {
            string copy = Path.Combine(Folder, Path.GetRelativePath(Published.Folder, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }

        dll = new(() => new EngineDll(DllPath));
        Published.UseProfile(Profile);
    }

    public string Folder { get; } = Published.NewFolder();

    public string Profile { get; } = Published.NewFolder();

    public string DllPath => Path.Combine(Folder, Path.GetFileName(Published.DllPath));

    public EngineDll Dll => dll.Value;

    public string LogFolder => Path.Combine(Profile, "logs");

    public string Log => string.Concat(Directory.GetFiles(LogFolder).Select(file =>
    {
        using var reader = new StreamReader(new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return reader.ReadToEnd();
    }));

    public string Data(params string[] path) => Path.Combine([Folder, "VoiceData", .. path]);

    public void WriteSettings(string lines) => File.WriteAllText(Path.Combine(Profile, "settings.txt"), lines);

    public void Dispose() => Published.UseScratchProfile();
}
