using SapiVoices.Frontend.Storage;

namespace SapiVoices;

/// <summary>How hosts list a language.</summary>
public sealed class LanguageInfo
{
    private const string FileName = "locale.tsv";

    internal LanguageInfo(string code, DataFolder folder)
    {
        var rows = folder.ReadTable(FileName, leastColumns: 2);
        Code = code;
        Lcid = Value("lcid");
        Name = Value("name");
        NativeName = Value("native");
        Sample = Value("sample");
        Capital = rows.Find(row => row[0] == "capital")?[1];

        string Value(string key) => rows.Find(row => row[0] == key)?[1]
            ?? throw new VoiceDataException($"{folder.PathOf(FileName)} is damaged: it lacks '{key}'. Install it again.");
    }

    /// <summary>Such as <c>km</c>.</summary>
    public string Code { get; }

    /// <summary>The Windows locale ID in bare hexadecimal.</summary>
    public string Lcid { get; }

    /// <summary>In English, which every screen reader can say before our voice is chosen.</summary>
    public string Name { get; }

    /// <summary>In the language itself.</summary>
    public string NativeName { get; }

    /// <summary>A sentence to try a voice with.</summary>
    public string Sample { get; }

    /// <summary>The word that announces a capital letter, or null if the script has none.</summary>
    public string? Capital { get; }
}
