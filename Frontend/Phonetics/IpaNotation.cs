namespace SapiVoices.Frontend.Phonetics;

/// <summary>Our own transcription: spaces between phones, a dot between syllables, stress before and tone after each.</summary>
internal static class IpaNotation
{
    private static readonly string[] ToneLetters = ["", "˧", "˨˩", "˥˩", "˦˥", "˩˩˦"];

    public static string Letters(Tone tone) => ToneLetters[(int)tone];

    /// <summary>Writes a word, with a diphthong as its two vowels.</summary>
    public static string Format(IEnumerable<Syllable> syllables) => string.Join(" . ", syllables.Select(Format));

    /// <summary>Reads a word from our own data or code, where a diphthong is one token.</summary>
    public static Syllable[] Parse(string word) => Array.ConvertAll(word.Split(" . "), ParseSyllable);

    private static string Format(Syllable syllable)
    {
        var tokens = syllable.Phones.SelectMany(phone => phone.Parts).Select(phone => phone.Symbol);
        if (syllable.Stress == Stress.Primary)
            tokens = tokens.Prepend("ˈ");
        if (syllable.Tone != Tone.None)
            tokens = tokens.Append(Letters(syllable.Tone));
        return string.Join(' ', tokens);
    }

    private static Syllable ParseSyllable(string text)
    {
        var (phones, stress, tone) = (new List<Phone>(), Stress.None, Tone.None);
        foreach (string token in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (token is "ˈ" or "ˌ")
                stress = token == "ˈ" ? Stress.Primary : Stress.Secondary;
            else if (Array.IndexOf(ToneLetters, token) is > 0 and var index)
                tone = (Tone)index;
            else
                phones.Add(Phone.Parse(token));
        }

        return new Syllable([.. phones], stress, tone);
    }
}
