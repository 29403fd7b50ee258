namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>Capitals in the language's own script, spelled if they cannot be said as a word: МВР, but not НАТО.</summary>
internal static class Acronym
{
    /// <summary>Longer runs of capitals are headings and shouting.</summary>
    private const int LongestAcronym = 6;

    public static int Read(Reading reading)
    {
        Passage text = reading.Text;
        int end = text.SkipWord(0);
        if (end is < 2 or > LongestAcronym || !char.IsUpper(text[0]) || CharacterClass.IsLatin(text[0]) || text.IsInsideWord(0))
            return 0;

        string letters = text.Between(0, end);
        if (letters.Any(char.IsLower) || !reading.Locale.Language.IsLetter(text[0]) || reading.Patterns.Optional("vowels") is not { } vowels)
            return 0;
        bool isListed = reading.Locale.Cues("spelled-acronyms").Contains(letters);
        if (!isListed && CanBeSaid(reading, string.Concat(letters.Where(char.IsLetter)), vowels))
            return 0;

        reading.Spell(letters);
        return end;
    }

    private static bool CanBeSaid(Reading reading, string letters, string vowels)
    {
        string syllabic = reading.Patterns.Optional("syllabic-consonants") ?? "";
        bool IsVowel(int i) => vowels.Contains(letters[i]);
        bool IsNucleus(int i) => IsVowel(i) || (syllabic.Contains(letters[i]) && i > 0 && i < letters.Length - 1 && !IsVowel(i - 1) && !IsVowel(i + 1));

        int[] nuclei = [.. Enumerable.Range(0, letters.Length).Where(IsNucleus)];
        if (nuclei.Length == 0)
            return false;

        string onset = letters[..nuclei[0]];
        string coda = letters[(nuclei[^1] + 1)..];
        return (onset.Length < 2 || reading.Locale.Cues("onsets").Contains(onset))
            && (coda.Length < 2 || reading.Locale.Cues("codas").Contains(coda));
    }
}
