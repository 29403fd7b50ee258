using SapiVoices.Frontend.Storage;

namespace SapiVoices.Installer.Registration;

/// <summary>A folder that holds the engine's DLLs and their VoiceData.</summary>
internal sealed class Installation
{
    public Installation(string folder, Action<string>? report = null)
    {
        Folder = Path.TrimEndingDirectorySeparator(folder);
        VoiceData = new DataFolder(Path.Combine(Folder, "VoiceData"));
        Library = new VoiceLibrary(VoiceData.Path, report: report);
    }

    public string Folder { get; }

    public DataFolder VoiceData { get; }

    public VoiceLibrary Library { get; }

    public string DllFor(string architecture) => Path.Combine(Folder, $"SapiEngine-{architecture}.dll");

    public LanguageLocale LocaleOf(VoiceInfo voice) => LanguageLocale.Load(VoiceData, voice.Language);

    /// <exception cref="VoiceDataException">There is none.</exception>
    public List<VoiceToken> ShippedTokens() => Library.Voices.Where(IsShipped).Select(TokenFor).ToList() is { Count: > 0 } tokens
        ? tokens
        : throw new VoiceDataException($"{VoiceData.Path} holds no voices. Install it again.");

    public VoiceToken TokenFor(VoiceInfo voice) => VoiceToken.For(voice, LocaleOf(voice), IsShipped(voice));

    private bool IsShipped(VoiceInfo voice) =>
        string.Equals(Path.GetDirectoryName(voice.Path), VoiceData.PathOf(VoiceLibrary.VoicesFolder), StringComparison.OrdinalIgnoreCase);
}
