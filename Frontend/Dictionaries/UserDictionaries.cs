using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.Dictionaries;

/// <param name="Written">The headword as the text has it.</param>
/// <param name="Reading">A respelling, or IPA between slashes.</param>
/// <param name="Kit">The language whose dictionary holds it.</param>
internal sealed record UserEntry(string Written, string Reading, LanguageKit Kit);

/// <summary>The user's dictionaries as one request first saw them. That of the voice comes before that of the letters' language.</summary>
internal sealed class UserDictionaries(LanguageKit[] kits)
{
    private readonly UserDictionary?[] seen = new UserDictionary?[kits.Length];

    public static UserDictionaries None { get; } = new([]);

    public UserDictionary Of(LanguageKit kit) =>
        Array.IndexOf(kits, kit) is >= 0 and var index ? seen[index] ??= kit.Dictionary.Current() : UserDictionary.Empty;

    /// <summary>The entry for exactly this word.</summary>
    public UserEntry? Find(ReadOnlySpan<char> word, LanguageKit voice, LanguageKit owner)
    {
        if (Of(voice).Find(word) is { } reading)
            return new UserEntry(word.ToString(), reading, voice);
        return owner != voice && Of(owner).Find(word) is { } own ? new UserEntry(word.ToString(), own, owner) : null;
    }

    /// <summary>The longest entry that the text starts with and that ends with a token. It may hold spaces, digits and marks.</summary>
    public UserEntry? Match(ReadOnlySpan<char> text, LanguageKit voice, LanguageKit owner)
    {
        int length = Math.Max(Of(voice).LongestTokens(text), Of(owner).LongestTokens(text));
        return length > 0 ? Find(text[..length], voice, owner) : null;
    }
}
