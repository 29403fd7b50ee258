namespace SapiVoices.Frontend.Languages;

internal static class ScriptGuess
{
    private const int SampleLength = 100_000;

    /// <summary>The language that writes most letters of a text's opening. English does not count, since every voice reads it.</summary>
    public static Language? FindByScript(this LanguageCatalog languages, ReadOnlySpan<char> text)
    {
        text = text[..Math.Min(text.Length, SampleLength)];
        Language? best = null;
        (int InScript, int InAlphabet) most = default;
        foreach (var language in languages.All)
        {
            if (language.Code != "en" && language.CountLetters(text) is var count && count.CompareTo(most) > 0)
                (best, most) = (language, count);
        }

        return best;
    }

    /// <summary>How many letters of a text are in a language's script, and how many of those are in its alphabet.</summary>
    public static (int InScript, int InAlphabet) CountLetters(this Language language, ReadOnlySpan<char> text)
    {
        var (inScript, inAlphabet) = (0, 0);
        string? alphabet = language.Alphabet;
        foreach (char character in text)
        {
            if (!char.IsLetter(character) || !language.IsLetter(character))
                continue;
            inScript++;
            inAlphabet += alphabet?.Contains(char.ToLowerInvariant(character)) == false ? 0 : 1;
        }

        return (inScript, inAlphabet);
    }
}
