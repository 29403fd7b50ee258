namespace SapiVoices.Frontend.Languages;

internal static class ScriptGuess
{
    private const int SampleLength = 100_000;

    /// <summary>The language whose script most of a text's opening is in. English does not count, since every voice reads it.</summary>
    public static Language? FindByScript(this LanguageCatalog languages, ReadOnlySpan<char> text)
    {
        text = text[..Math.Min(text.Length, SampleLength)];
        Language? best = null;
        int most = 0;
        foreach (var language in languages.All)
        {
            if (language.Code == "en")
                continue;
            int letters = 0;
            foreach (char character in text)
            {
                if (char.IsLetter(character) && language.IsLetter(character))
                    letters++;
            }

            if (letters > most)
                (best, most) = (language, letters);
        }

        return best;
    }
}
