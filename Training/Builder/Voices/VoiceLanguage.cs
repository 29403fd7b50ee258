using SapiVoices.Builder.Acoustics;
using SapiVoices.Frontend.Languages;

namespace SapiVoices.Builder.Voices;

internal static class VoiceLanguage
{
    /// <summary>The code of a language that a voice can be built for. English is not one, since every voice holds it already.</summary>
    /// <exception cref="ArgumentException">It is not given, or is not such a language.</exception>
    public static string Check(string? code, LanguageCatalog languages)
    {
        var known = languages.All.Select(language => language.Code).Where(other => other != InventoryGenerator.English).ToList();
        return code is not null && known.Contains(code)
            ? code
            : throw new ArgumentException($"{(code is null ? "" : $"No voice can be built for '{code}'. ")}Name the language with --language: {string.Join(", ", known)}.");
    }
}
