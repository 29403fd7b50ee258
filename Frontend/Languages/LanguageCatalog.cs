using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Languages;

/// <summary>The languages that we speak: one for each folder here, which the build lists, and any further ones.</summary>
internal sealed partial class LanguageCatalog(DataFolder voiceData, params Language[] further)
{
    public IReadOnlyList<Language> All { get; } = [.. OnePerFolder(voiceData), .. further];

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
