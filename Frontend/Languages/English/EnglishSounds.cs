using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Frontend.Languages.English;

/// <summary>Works on readings, which are phones with spaces between and a stress mark on each stressed vowel: <c>ˈɛ d ə t</c>.</summary>
internal static class EnglishSounds
{
    /// <summary>Divides a reading into syllables, exactly one of which has the main stress.</summary>
    public static Syllable[] ToSyllables(string reading)
    {
        var (phones, stresses) = (new List<Phone>(), new List<Stress>());
        foreach (var range in reading.AsSpan().Split(' '))
        {
            var symbol = reading.AsSpan(range);
            var phone = PhoneOf(symbol);
            if (phone == Phone.Silence)
                continue;
            phones.Add(phone);
            if (phone.IsVowel)
                stresses.Add(symbol[0] switch { 'ˈ' => Stress.Primary, 'ˌ' => Stress.Secondary, _ => Stress.None });
        }

        int main = stresses.Contains(Stress.Primary) ? stresses.LastIndexOf(Stress.Primary) : Math.Max(0, stresses.IndexOf(Stress.Secondary));
        var syllables = Syllabifier.Split([.. phones], IsOnset);
        for (int i = 0; i < stresses.Count; i++)
        {
            if (i == main || stresses[i] != Stress.None)
                syllables[i] = syllables[i] with { Stress = i == main ? Stress.Primary : Stress.Secondary };
        }

        return syllables;
    }

    /// <summary>Adds the ending of plurals and possessives: cats, dogs, horses.</summary>
    public static string WithS(string reading) =>
        reading + LastPhone(reading) switch { var last when last.Has(Traits.Sibilant) => " ɪ z", var last when last.Has(Traits.Voiced) => " z", _ => " s" };

    /// <summary>Adds the past ending: clicked, saved, pasted.</summary>
    public static string WithD(string reading) =>
        reading + LastPhone(reading) switch { { Symbol: "t" or "d" } => " ɪ d", var last when last.Has(Traits.Voiced) => " d", _ => " t" };

    /// <summary>Adds a consonant, with ə before it unless a vowel is there: she'll, that'll.</summary>
    public static string WithConsonant(string reading, string consonant) => reading + (LastPhone(reading).IsVowel ? " " : " ə ") + consonant;

    /// <summary>Joins two words, with the main stress on the first.</summary>
    public static string Compound(string first, string second) => $"{first} {second.Replace('ˈ', 'ˌ')}";

    public static bool IsVowel(string symbol) => PhoneOf(symbol).IsVowel;

    private static Phone LastPhone(string reading) => PhoneOf(reading.AsSpan(reading.LastIndexOf(' ') + 1));

    private static Phone PhoneOf(ReadOnlySpan<char> symbol) => Phone.TryParse(symbol.TrimStart("ˈˌ"), out var phone) ? phone : Phone.Silence;

    private static bool IsOnset(ReadOnlySpan<Phone> cluster) => cluster switch
    {
        [{ Symbol: "s" }, { Symbol: "p" or "t" or "k" }, ..] => cluster.Length == 2 || IsOnset(cluster[1..]),
        [var first, var second] => (first.Symbol, second.Symbol) is
            ("p" or "b" or "t" or "d" or "k" or "ɡ" or "f" or "θ" or "ʃ", "ɹ")
            or ("p" or "b" or "k" or "ɡ" or "f" or "s", "l")
            or ("t" or "d" or "k" or "ɡ" or "s", "w")
            or ("p" or "b" or "k" or "ɡ" or "f" or "v" or "m" or "h", "j"),
        _ => false,
    };
}
