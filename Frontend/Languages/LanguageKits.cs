namespace SapiVoices.Frontend.Languages;

/// <summary>The kit of every language, and which of them reads a letter.</summary>
internal sealed class LanguageKits(LanguageCatalog catalog, string userFolder, Action<string>? report)
{
    public LanguageKit[] All { get; } = [.. catalog.All.Select(language => new LanguageKit(language, catalog.Data, userFolder, report))];

    /// <summary>Reads Latin letters, and other scripts once they are transliterated.</summary>
    public LanguageKit English => field ??= Find("en") ?? throw new InvalidOperationException("The catalog lacks English.");

    public LanguageKit Of(Language language)
    {
        foreach (var kit in All)
        {
            if (kit.Language.Code == language.Code)
                return kit;
        }

        throw new ArgumentException($"The language '{language.Code}' is not in the catalog.", nameof(language));
    }

    public LanguageKit? Find(string? code) => code is not null && catalog.Find(code) is { } language ? Of(language) : null;

    /// <summary>A language that writes a letter, with no sentence to judge by: the preferred one if it does.</summary>
    public LanguageKit? OwnerOf(char letter, LanguageKit? preferred = null)
    {
        if (preferred?.Language.IsLetter(letter) == true)
            return preferred;
        foreach (var kit in All)
        {
            if (kit.Language.IsLetter(letter))
                return kit;
        }

        return null;
    }
}
