using SapiVoices.Frontend.Storage;

namespace SapiVoices.Installer.Registration;

/// <summary>How hosts list a language, from its locale.tsv.</summary>
/// <param name="Lcid">The Windows locale ID in bare hexadecimal.</param>
/// <param name="Name">In English, which every screen reader can say before our voice is chosen.</param>
/// <param name="NativeName">In the language itself.</param>
/// <param name="Sample">A sentence to try a voice with.</param>
internal sealed record LanguageLocale(string Lcid, string Name, string NativeName, string Sample)
{
    private const string FileName = "locale.tsv";

    public static LanguageLocale Load(DataFolder voiceData, string language)
    {
        var folder = voiceData.Subfolder(language);
        var rows = folder.ReadTable(FileName, leastColumns: 2);
        return new(Value("lcid"), Value("name"), Value("native"), Value("sample"));

        string Value(string key) => rows.Find(row => row[0] == key)?[1]
            ?? throw new VoiceDataException($"{folder.PathOf(FileName)} is damaged: it lacks '{key}'. Install it again.");
    }
}
