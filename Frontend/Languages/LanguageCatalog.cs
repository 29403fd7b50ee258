using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Languages;

/// <summary>The languages that we speak. A new one adds a line here.</summary>
internal sealed class LanguageCatalog(DataFolder voiceData)
{
    public IReadOnlyList<Language> All { get; } =
    [
        new Khmer.KhmerLanguage(voiceData),
        new Thai.ThaiLanguage(voiceData),
        new Sinhala.SinhalaLanguage(voiceData),
        new Macedonian.MacedonianLanguage(voiceData),
        new English.EnglishLanguage(voiceData),
    ];

    public DataFolder Data => voiceData;

    /// <summary>Finds a language by its code, with or without a region: <c>th</c>, <c>th-TH</c>.</summary>
    public Language? Find(string code)
    {
        var primary = code.AsSpan().IndexOfAny('-', '_') is >= 0 and var end ? code.AsSpan(0, end) : code;
        foreach (var language in All)
        {
            if (primary.Equals(language.Code, StringComparison.OrdinalIgnoreCase))
                return language;
        }

        return null;
    }
}
