using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Frontend.Languages.Sinhala;

/// <summary>A phone, and the index of the spelled-out letter that gave it.</summary>
internal readonly record struct LetterSound(Phone Phone, int Letter);

/// <summary>
/// Reads a word by the rules of Wasala, Weerasinghe and Gamage (2006), whose numbering we keep.
/// Their work is to decide whether each inherent vowel is ə or a.
/// </summary>
internal sealed class SinhalaRules
{
    private static readonly Phone Schwa = Phone.Parse("ə");
    private static readonly Phone OpenA = Phone.Parse("a");

    private readonly List<LetterSound> sounds = [];

    private SinhalaRules(string letters)
    {
        for (int letter = 0; letter < letters.Length; letter++)
        {
            var symbols = SinhalaScript.SoundOf(letters[letter]).AsSpan();
            foreach (var symbol in symbols.Split(' '))
            {
                if (Phone.TryParse(symbols[symbol], out var phone))
                    sounds.Add(new LetterSound(phone, letter));
            }
        }
    }

    private string this[int index] => (uint)index < sounds.Count ? sounds[index].Phone.Symbol : "";

    /// <param name="letters">From <see cref="SinhalaScript.SpellOut"/>.</param>
    public static List<LetterSound> Read(string letters)
    {
        var word = new SinhalaRules(letters);
        int firstVowel = word.sounds.FindIndex(sound => sound.Phone.IsVowel);
        for (int i = 0; i < word.sounds.Count; i++)
        {
            if (word.sounds[i].Phone == Schwa && word.IsOpen(i, i == firstVowel))
                word.Replace(i, OpenA);
        }

        word.ReduceFormsOfDo();
        return word.FormDiphthongs();
    }

    /// <summary>Rules 1 to 7: whether an inherent vowel is a.</summary>
    private bool IsOpen(int i, bool isFirst)
    {
        // Rule 2 overrides rule 1 after a consonant and r.
        bool followsRCluster = this[i - 1] == "r" && IsConsonant(i - 2) && IsConsonant(i + 1);
        return (followsRCluster ? this[i + 1] == "h" : isFirst && !KeepsFirstSchwa())
            || FollowsVowelAndH(i)
            || (IsConsonant(i + 1) && IsConsonant(i + 2))
            || PrecedesFinalConsonant(i)
            || (i + 3 == sounds.Count && this[i + 1] == "j" && this[i + 2] == "i")
            || (this[i - 1] == "k" && this[i + 1] is "r" or "l" && this[i + 2] == "u");
    }

    // The exceptions to rule 1.
    private bool KeepsFirstSchwa() => sounds.Count == 2 || (this[0], this[1], this[2]) is ("s", "ʋ", _) or ("k", "ə", "r");

    // Rule 3.
    private bool FollowsVowelAndH(int i) => this[i - 1] == "h" && this[i - 2] is "a" or "e" or "æ" or "o" or "ə";

    // Rule 5.
    private bool PrecedesFinalConsonant(int i) => i + 2 == sounds.Count && IsConsonant(i + 1) && this[i + 1] is not ("r" or "b" or "ɖ" or "ʈ");

    /// <summary>Rule 8: the past forms of "do" keep ə in their first syllable.</summary>
    private void ReduceFormsOfDo()
    {
        if ((this[0], this[1], this[2]) is not ("k", "a", "l"))
            return;
        var rest = (this[3], this[4], this[5]);
        if (rest is ("aː" or "eː" or "oː", "j", _) or ("e", "m" or "h", "u" or "i") or ("ə", "h", "u" or "i") or ("ə", "", _))
            Replace(1, Schwa);
        if (rest is ("ə", "h", "u" or "i"))
            Replace(3, Phone.Parse("e"));
    }

    /// <summary>After a vowel, ji and ʋu lose their own vowel, and the glide closes a diphthong.</summary>
    private List<LetterSound> FormDiphthongs()
    {
        var joined = new List<LetterSound>(sounds.Count);
        for (int i = 0; i < sounds.Count; i++)
        {
            bool isAbsorbed = joined is [.., var vowel, var glide] && (vowel.Phone.Symbol, glide.Phone.Symbol, this[i])
                is ("i" or "e" or "æ" or "o" or "a", "ʋ", "u") or ("u" or "e" or "æ" or "o" or "a", "j", "i");
            if (!isAbsorbed)
                joined.Add(sounds[i]);
        }

        return joined;
    }

    private bool IsConsonant(int index) => (uint)index < sounds.Count && !sounds[index].Phone.IsVowel;

    private void Replace(int index, Phone phone) => sounds[index] = sounds[index] with { Phone = phone };
}
