using System.Text;

namespace SapiVoices.Frontend.Languages.Sinhala;

/// <summary>The kinds of Sinhala character, and the sound of each alone.</summary>
internal static class SinhalaScript
{
    /// <summary>The sign that takes a consonant's vowel away.</summary>
    public const char Hal = '්';

    /// <summary>Our own letter for the vowel that a bare consonant carries.</summary>
    public const char InherentVowel = 'ə';

    public static bool IsLetter(char character) => IsNasalOrBreath(character) || IsVowelLetter(character) || IsConsonant(character) || IsSign(character);

    public static bool IsConsonant(char character) => character is >= 'ක' and <= 'ෆ' && SoundOf(character).Length > 0;

    public static bool IsVowelLetter(char character) => character is >= 'අ' and <= 'ඖ';

    /// <summary>A vowel sign or hal, either of which replaces the inherent vowel.</summary>
    public static bool IsSign(char character) => character is Hal or (>= 'ා' and <= 'ු') or 'ූ' or (>= 'ෘ' and <= 'ෟ') or 'ෲ' or 'ෳ';

    /// <summary>Candrabindu, anusvara and visarga, which follow the vowel.</summary>
    public static bool IsNasalOrBreath(char character) => character is '\u0D81' or 'ං' or 'ඃ';

    /// <summary>Writes out each inherent vowel and drops each hal, so that every letter stands for a sound.</summary>
    public static string SpellOut(string word)
    {
        var letters = new StringBuilder(2 * word.Length);
        for (int i = 0; i < word.Length; i++)
        {
            if (word[i] != Hal)
                letters.Append(word[i]);
            if (IsConsonant(word[i]) && word[i] != 'ඞ' && !(i + 1 < word.Length && IsSign(word[i + 1])))
                letters.Append(InherentVowel);
        }

        return letters.ToString();
    }

    /// <summary>A letter's phones with spaces between. Written aspiration and retroflex n and l are no longer spoken.</summary>
    public static string SoundOf(char letter) => letter switch
    {
        InherentVowel => "ə",
        'අ' => "a",
        'ආ' or 'ා' => "aː",
        'ඇ' or 'ැ' => "æ",
        'ඈ' or 'ෑ' => "æː",
        'ඉ' or 'ි' => "i",
        'ඊ' or 'ී' => "iː",
        'උ' or 'ු' => "u",
        'ඌ' or 'ූ' => "uː",
        'එ' or 'ෙ' => "e",
        'ඒ' or 'ේ' => "eː",
        'ඓ' or 'ෛ' => "a j",
        'ඔ' or 'ො' => "o",
        'ඕ' or 'ෝ' => "oː",
        'ඖ' or 'ෞ' => "a ʋ",
        'ඍ' => "r i",
        'ඎ' => "r iː",
        'ෘ' => "r u",
        'ෲ' => "r uː",
        'ඏ' or 'ෟ' => "i l u",
        'ඐ' or 'ෳ' => "i l uː",
        'ක' or 'ඛ' => "k",
        'ග' or 'ඝ' => "ɡ",
        'ච' or 'ඡ' => "tʃ",
        'ජ' or 'ඣ' => "dʒ",
        'ට' or 'ඨ' => "ʈ",
        'ඩ' or 'ඪ' => "ɖ",
        'ත' or 'ථ' => "t",
        'ද' or 'ධ' => "d",
        'ප' or 'ඵ' => "p",
        'බ' or 'භ' => "b",
        'ඟ' => "ᵑɡ",
        'ඦ' => "ɲ dʒ",
        'ඬ' => "ⁿɖ",
        'ඳ' => "ⁿd",
        'ඹ' => "ᵐb",
        'ඞ' or 'ං' or '\u0D81' => "ŋ",
        'ඤ' => "ɲ",
        'ඥ' => "k ɲ",
        'න' or 'ණ' => "n",
        'ම' => "m",
        'ය' => "j",
        'ර' => "r",
        'ල' or 'ළ' => "l",
        'ව' => "ʋ",
        'ශ' or 'ෂ' => "ʃ",
        'ස' => "s",
        'හ' or 'ඃ' => "h",
        'ෆ' => "f",
        _ => "",
    };
}
