namespace SapiVoices.Installer.Registration;

/// <summary>A folder that holds the engine's DLLs and their VoiceData.</summary>
internal sealed class Installation
{
    public const string ReleasePrefix = "release-";

    public Installation(string folder, Action<string>? report = null)
    {
        Folder = Path.TrimEndingDirectorySeparator(folder);
        Library = new VoiceLibrary(Path.Combine(Folder, "VoiceData"), report: report);
    }

    public string Folder { get; }

    /// <summary>For what outlives an upgrade: the setup program gives each release a folder of its own inside this one.</summary>
    public string LastingFolder =>
        Path.GetFileName(Folder).StartsWith(ReleasePrefix, StringComparison.Ordinal) ? Path.GetDirectoryName(Folder)! : Folder;

    public VoiceLibrary Library { get; }

    public string DllFor(string architecture) => Path.Combine(Folder, $"SapiEngine-{architecture}.dll");

    public LanguageInfo LocaleOf(VoiceInfo voice) => Library.Describe(voice.Language);

    /// <exception cref="VoiceDataException">There is none.</exception>
    public List<VoiceToken> ShippedTokens() =>
        Library.Voices.Where(voice => voice.IsShipped).Select(TokenFor).ToList() is { Count: > 0 } tokens
            ? tokens
            : throw new VoiceDataException($"{Library.DataPath} holds no voices. Install it again.");

    public VoiceToken TokenFor(VoiceInfo voice) => VoiceToken.For(voice, LocaleOf(voice));
}
