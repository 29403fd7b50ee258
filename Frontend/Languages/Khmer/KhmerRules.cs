using System.Buffers;
using static SapiVoices.Frontend.Languages.Khmer.KhmerScript;

namespace SapiVoices.Frontend.Languages.Khmer;

/// <summary>
/// The letter-to-sound rules of Rath and others: divide the spelling into syllables, then read each in its consonant series.
/// </summary>
internal ref struct KhmerRules
{
    private static readonly SearchValues<char> ClosingSigns = SearchValues.Create("ំះៈៃៅ៏");

    private readonly ReadOnlySpan<char> word;
    private readonly string[] sounds;
    private readonly bool pali;

    /// <summary>The series that the last strong consonant hands on to weak ones; null before the first.</summary>
    private bool? carriedSeries;

    private KhmerRules(ReadOnlySpan<char> word)
    {
        this.word = word;
        sounds = new string[word.Length];
        Array.Fill(sounds, "");
        pali = LooksPali(word);
    }

    /// <summary>The phones of each character of a clean word, separated by spaces, with a dot where a syllable starts.</summary>
    public static string[] Read(ReadOnlySpan<char> word)
    {
        var rules = new KhmerRules(word);
        for (int at = 0; at < word.Length;)
            at = rules.ReadSyllable(at);
        return rules.sounds;
    }

    /// <summary>Pali and Sanskrit loans show in their signs, their short open vowels and clusters that Khmer cannot start with.</summary>
    public static bool LooksPali(ReadOnlySpan<char> word)
    {
        int vowels = 0;
        for (var cluster = new KhmerCluster(word, 0); !cluster.Text.IsEmpty;)
        {
            var next = new KhmerCluster(word, cluster.End);
            bool shortAndOpen = cluster.Text[^1] is 'ិ' or 'ឹ' or 'ុ' or 'ឧ' or 'ឥ' && !next.IsBare && next.Subscript == '\0';
            if (shortAndOpen || cluster.Text.ContainsAny("័៌៍ៈ") || (!IsNasal(cluster.Base) && !CanStartSyllable(cluster)))
                return true;
            vowels += cluster.IsBare ? 0 : 1;
            cluster = next;
        }

        return vowels > 4;
    }

    /// <summary>No syllable starts with a nasal and a subscript inside a word, or with two consonants of one kind.</summary>
    private static bool CanStartSyllable(KhmerCluster cluster) => cluster.Subscript == '\0'
        || (!IsNasal(cluster.Base) && KhmerSounds.Final(cluster.Base) != KhmerSounds.Final(cluster.Subscript));

    /// <summary>Whether the cluster's signs already spell a final, as in ះ, ំ, ៃ and ៅ.</summary>
    private static bool ClosesItself(KhmerCluster cluster) => cluster.Text.ContainsAny(ClosingSigns);

    /// <summary>Reads the syllable that starts at a letter or, after a divided cluster, at a subscript.</summary>
    private int ReadSyllable(int start)
    {
        var onset = new KhmerCluster(word, start);
        if (onset.Base is not (>= 'ក' and <= Yuukaleapintu))
            return start + 1;

        // Toandakhiat silences a cluster, provided that something has been read before it.
        if (start > 0 && IsBase(word[0]) && onset.Has(Toandakhiat))
            return onset.End;

        var next = new KhmerCluster(word, onset.End);
        var (closed, divided) = (IsFinal(onset, next), false);
        if (!closed && !ClosesItself(onset) && IsConsonant(next.Base) && !next.Has(Toandakhiat))
            closed = divided = !CanStartSyllable(next);

        bool second = ReadOnset(onset);
        string vowel = ReadVowel(onset, next, second, closed, divided);
        int vowelAt = onset.Start + (onset.Text.IndexOfAnyInRange('ា', Yuukaleapintu) is >= 0 and var sign ? sign : LastLetter(onset));
        sounds[vowelAt] = sounds[vowelAt] == "" ? vowel : $"{sounds[vowelAt]} {vowel}";
        if (!closed)
            return onset.End;
        if (!next.Has(Robat))
            sounds[next.Start] = KhmerSounds.Final(next.Base);
        return divided ? next.Start + next.Text.IndexOf(Coeng) + 1 : next.End;
    }

    private static int LastLetter(KhmerCluster cluster) => Math.Max(0, cluster.Text.LastIndexOfAnyInRange('ក', 'ឳ'));

    /// <summary>Whether all of <paramref name="next"/> closes the syllable, its subscripts and short vowel being silent.</summary>
    private readonly bool IsFinal(KhmerCluster onset, KhmerCluster next)
    {
        if (ClosesItself(onset))
            return onset.Text.EndsWith("ាំ") && next.Text is "ង";
        if (next.Has(Toandakhiat) || !IsConsonant(next.Base))
            return false;
        var after = new KhmerCluster(word, next.End);
        bool last = after.Text.IsEmpty || after.Has(Toandakhiat);

        // Pali endings are written but not spoken, as in ជាតិ and ហេតុ.
        if (!next.IsBare)
            return last && ((next.Text[^1] is 'ិ' or 'ុ' && next.Base is 'ត' or 'ទ' or 'ធ' or 'ម') || (onset.Has(Samyok) && next.Text[^1] == 'ិ'));
        if (last || next.NeverStartsWord || onset.Has(Samyok))
            return true;

        // A consonant that needs the next one as its own final starts a syllable.
        bool afterIsFinal = after.IsBare && (after.NeverStartsWord || after.End == word.Length);
        return !afterIsFinal && CanStartSyllable(after) && next.Subscript == '\0' && !(pali && onset.IsBare);
    }

    /// <summary>Reads the consonants of a cluster and gives the syllable's series: true for the ɔ-series.</summary>
    private bool ReadOnset(KhmerCluster onset)
    {
        var text = onset.Text;
        int last = LastLetter(onset);
        for (int i = 0; i <= last; i++)
        {
            if (IsBase(text[i]))
                sounds[onset.Start + i] = i < last ? KhmerSounds.BeforeConsonant(text[i]) : KhmerSounds.Initial(text[i]);
        }

        if (KhmerSounds.Digraph(onset.Base, onset.Subscript) is { } digraph)
            (sounds[onset.Start], sounds[onset.Start + text.IndexOf(Coeng) + 1]) = ("", digraph);
        else if (onset.Base == 'ប' && onset.Has(Muusikatoan))
            sounds[onset.Start] = "p";
        sounds[onset.Start] = IsBase(onset.Base) ? $". {sounds[onset.Start]}".TrimEnd() : ". ʔ";

        bool? marked = onset.Has(Muusikatoan) ? false : onset.Has(Triisap) ? true : null;
        if (onset.StrongLetter != '\0')
            carriedSeries = marked ?? IsSecondSeries(onset.StrongLetter);
        return marked ?? carriedSeries ?? IsBase(onset.Base);
    }

    private string ReadVowel(KhmerCluster onset, KhmerCluster next, bool second, bool closed, bool divided)
    {
        char letter = onset.Text[LastLetter(onset)];
        if (IsIndependentVowel(letter) && onset.Vowel == '\0')
            return KhmerSounds.IndependentVowel(letter, closed);

        bool inherent = onset.IsBare;
        if (inherent && !closed && !next.Text.IsEmpty && !next.Has(Toandakhiat))
            return KhmerSounds.Unstressed(second, pali && onset.Subscript != 'រ');
        if (inherent && closed && next.Has(Robat))
            return second ? "oa" : "ɑː";

        // Before the doubled and stacked consonants of Pali, the inherent vowel is a short a.
        if (inherent && closed && next.Subscript != '\0' && (!divided || !IsNasal(next.Base) || next.Base == next.Subscript || next.Base == 'ញ'))
            return second ? KhmerSounds.Final(next.Base) switch { "k" => "ea", "ŋ" or "ɲ" => "u", _ => "oa" } : "a";

        // A written vowel in a closed syllable ends a root, and the next root has its own series.
        if (closed && !divided && !inherent)
            carriedSeries = null;
        return KhmerSounds.Vowel(onset, second, closed ? next.Base : '\0', closed && (next.Has(Bantoc) || (divided && inherent)));
    }
}
