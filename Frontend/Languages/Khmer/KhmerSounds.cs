using static SapiVoices.Frontend.Languages.Khmer.KhmerScript;

namespace SapiVoices.Frontend.Languages.Khmer;

/// <summary>What each letter and vowel sign sounds like. Phones are separated by spaces.</summary>
internal static class KhmerSounds
{
    public static string Initial(char letter) => letter switch
    {
        'ក' or 'គ' => "k",
        'ខ' or 'ឃ' => "kʰ",
        'ង' => "ŋ",
        'ច' or 'ជ' => "c",
        'ឆ' or 'ឈ' => "cʰ",
        'ញ' => "ɲ",
        'ដ' or 'ឌ' => "ɗ",
        'ឋ' or 'ឍ' or 'ថ' or 'ធ' => "tʰ",
        'ណ' or 'ន' => "n",
        'ត' or 'ទ' => "t",
        'ប' => "ɓ",
        'ផ' or 'ភ' => "pʰ",
        'ព' => "p",
        'ម' => "m",
        'យ' => "j",
        'រ' or 'ឫ' or 'ឬ' => "r",
        'ល' or 'ឡ' or 'ឭ' or 'ឮ' => "l",
        'វ' => "w",
        'ឝ' or 'ឞ' or 'ស' => "s",
        'ហ' => "h",
        _ => "ʔ",
    };

    /// <summary>Before another consonant a stop is neither aspirated nor implosive.</summary>
    public static string BeforeConsonant(char letter) => Initial(letter) switch
    {
        "kʰ" => "k",
        "cʰ" => "c",
        "tʰ" => "t",
        "pʰ" or "ɓ" => "p",
        var plain => plain,
    };

    public static string Final(char letter) => BeforeConsonant(letter) switch
    {
        "ɗ" => "t",
        "s" => "h",
        "r" => "",
        var same => same,
    };

    /// <summary>The sounds of loans that ហ spells together with a subscript, or null.</summary>
    public static string? Digraph(char letter, char subscript) => (letter, subscript) switch
    {
        ('ហ', 'វ') => "f",
        ('ហ', 'គ' or 'ក') => "ɡ",
        ('ហ', 'ស' or 'ហ') => "z",
        ('ហ', 'ន' or 'ម' or 'ល') => Initial(subscript),
        _ => null,
    };

    public static string IndependentVowel(char letter, bool closed) => letter switch
    {
        'ឥ' => closed ? "ə" : "e ʔ",
        'ឦ' => "ə j",
        'ឧ' => closed ? "u" : "u ʔ",
        'ឩ' => "uː",
        'ឪ' => "ə w",
        'ឫ' or 'ឭ' => "ɨ",
        'ឬ' or 'ឮ' => "ɨː",
        'ឯ' => "ae",
        'ឰ' => "a j",
        'ឳ' => "a w",
        _ => "ao",
    };

    /// <summary>The vowel of a cluster, with the final that its signs spell.</summary>
    /// <param name="cluster">Holds the vowel signs.</param>
    /// <param name="second">Whether the syllable is of the ɔ-series.</param>
    /// <param name="final">The letter that closes the syllable, or NUL.</param>
    /// <param name="shortened">Whether bantoc, written or implied, shortens the vowel.</param>
    public static string Vowel(KhmerCluster cluster, bool second, char final, bool shortened)
    {
        string coda = final == '\0' ? "" : Final(final);
        var (first, other) = cluster.Has(Nikahit) ? WithNikahit(cluster.Vowel, final)
            : cluster.Has(Reahmuk) ? WithReahmuk(cluster.Vowel)
            : cluster.Has(Yuukaleapintu) ? ("a ʔ", "ea ʔ")
            : cluster.Has(Samyok) || (shortened && cluster.Vowel == 'ា') ? ("a", coda switch { "k" or "ŋ" => "ea", "j" => "e", _ => "oa" })
            : shortened && cluster.Vowel == '\0' ? ("ɑ", coda is "k" or "h" ? "uə" : "u")
            : Plain(cluster.Vowel, coda);
        return second ? other : first;
    }

    /// <summary>The inherent vowel of an open syllable before the last.</summary>
    public static string Unstressed(bool second, bool pali) => pali ? (second ? "ea ʔ" : "a ʔ") : (second ? "ɔ" : "ɑ");

    private static (string First, string Second) Plain(char vowel, string coda) => vowel switch
    {
        'ា' => ("aː", "ie"),
        'ិ' => coda switch { "" => ("e ʔ", "i ʔ"), "h" => ("e", "i"), _ => ("ə", "ɨ") },
        'ី' => (coda == "" ? "ə j" : "ə", "iː"),
        'ឹ' => ("ə", "ɨ"),
        'ឺ' => ("əː", "ɨː"),
        'ុ' => coda == "" ? ("o ʔ", "u ʔ") : ("o", "u"),
        'ូ' => coda == "w" ? ("ə", "ɨ") : ("oː", "uː"),
        'ួ' => ("uə", "uə"),
        'ើ' => ("aə", "əː"),
        'ឿ' => ("ɨə", "ɨə"),
        'ៀ' => ("iə", "iə"),
        'េ' => coda is "c" or "ɲ" ? ("ə", "ɨ") : ("eː", "eː"),
        'ែ' => ("ae", "ɛː"),
        'ៃ' => ("a j", "e j"),
        'ោ' => ("ao", "oː"),
        'ៅ' => ("a w", "ɨ w"),
        _ => coda switch { "h" => ("ɑ", "uə"), "m" => ("ɑː", "u"), _ => ("ɑː", "ɔː") },
    };

    private static (string First, string Second) WithNikahit(char vowel, char final) => vowel switch
    {
        'ា' => final == 'ង' ? ("a", "ea") : ("a m", "oa m"),
        'ុ' => ("o m", "u m"),
        'ិ' or 'ឹ' => ("ə m", "ɨ m"),
        _ => ("ɑ m", "u m"),
    };

    private static (string First, string Second) WithReahmuk(char vowel) => vowel switch
    {
        'ិ' or 'ី' or 'េ' => ("e h", "i h"),
        'ឹ' or 'ឺ' or 'ើ' => ("ə h", "ɨ h"),
        'ុ' or 'ូ' => ("o h", "u h"),
        'ែ' => ("e h", "ɛ h"),
        'ោ' => ("ɑ h", "uə h"),
        _ => ("a h", "ea h"),
    };
}
