using System.Buffers;
using SapiVoices.Frontend.Learning;
using SapiVoices.Frontend.LetterToSound;
using static SapiVoices.Frontend.Languages.Khmer.KhmerScript;

namespace SapiVoices.Frontend.Languages.Khmer;

/// <summary>
/// Shows a word to the trained model. Each cluster becomes its consonants and then exactly one vowel letter, written or not,
/// so that what the model learns about a vowel holds after every consonant. Any change here needs a retrained model.
/// </summary>
internal sealed class KhmerSpelling
{
    // The model's letters are codes. Subscripts, shifted consonants and vowels each have a block of their own.
    private const int SubscriptBlock = 0x100;
    private const int MuusikatoanBlock = 0x200;
    private const int TriisapBlock = 0x300;
    private const int VowelBlock = 0x2000;

    /// <summary>The signs that change or silence a cluster's vowel.</summary>
    private const string VowelModifiers = "ំះៈ់័៌៍";

    private static readonly SearchValues<char> IpaVowels = SearchValues.Create("aeiouɑɔəɨɛ");

    private readonly List<char> letters = [];
    private readonly List<int> ruleSounds = [];
    private readonly List<int> classes = [];
    private readonly List<int> styles = [];
    private readonly int origin;

    private KhmerSpelling(string word) => origin = (ForeignLook(word) * 2) + (KhmerRules.LooksPali(word) ? 1 : 0);

    private enum Series
    {
        /// <summary>Only weak consonants, which may take the series of an earlier syllable.</summary>
        Open,
        First,
        Second,
    }

    /// <param name="word">A clean word.</param>
    /// <param name="sounds">How <see cref="KhmerRules"/> read each of its characters.</param>
    public static Spelling Of(string word, string[] sounds)
    {
        var spelling = new KhmerSpelling(word);
        for (var cluster = new KhmerCluster(word, 0); !cluster.Text.IsEmpty; cluster = new KhmerCluster(word, cluster.End))
            spelling.AddCluster(cluster, sounds.AsSpan(cluster.Start..cluster.End));
        return new Spelling(new string([.. spelling.letters]), [.. spelling.ruleSounds], [.. spelling.classes], [.. spelling.styles]);
    }

    private static Series SeriesOf(KhmerCluster cluster)
    {
        if (cluster.Text.ContainsAny(Muusikatoan, Triisap))
            return cluster.Has(Muusikatoan) ? Series.First : Series.Second;
        return cluster.StrongLetter == '\0' ? Series.Open : IsSecondSeries(cluster.StrongLetter) ? Series.Second : Series.First;
    }

    /// <summary>From 0 to 2: how much a word has of the spellings that European names and loans are written with.</summary>
    private static int ForeignLook(string word)
    {
        int signs = 0;
        for (var cluster = new KhmerCluster(word, 0); !cluster.Text.IsEmpty; cluster = new KhmerCluster(word, cluster.End))
        {
            if (cluster.Text.ContainsAny(Muusikatoan, Triisap) || (cluster.Base, cluster.Subscript) is ('ឌ' or 'ឡ', '\0') or ('ហ', 'វ' or 'គ' or 'ក' or 'ស'))
                signs += 2;
            if (cluster.Vowel is 'ី' or 'ូ' or 'េ' or 'ឺ')
                signs++;
        }

        return Math.Min(signs / 2, 2);
    }

    /// <summary>Numbers each combination of a vowel, inherent, dependent or independent, with its modifiers.</summary>
    private static int VowelCode(KhmerCluster cluster)
    {
        int code = 0;
        foreach (char sign in VowelModifiers)
            code = (code * 2) + (cluster.Has(sign) ? 1 : 0);
        int written = cluster.Text.LastIndexOfAnyInRange('ឣ', 'ៅ');
        return (code * 64) + (written < 0 ? 0 : cluster.Text[written] - 'អ');
    }

    private void AddCluster(KhmerCluster cluster, ReadOnlySpan<string> sounds)
    {
        uint vowelSound = 0;
        for (int i = 0; i < sounds.Length; i++)
        {
            char character = cluster.Text[i];
            int vowelAt = sounds[i].AsSpan().IndexOfAny(IpaVowels) is >= 0 and var found ? found : sounds[i].Length;
            vowelSound = FeatureHash.Mix(vowelSound, sounds[i].AsSpan(vowelAt));
            if (!IsBase(character))
                continue;
            int block = i > 0 ? SubscriptBlock : cluster.Has(Muusikatoan) ? MuusikatoanBlock : cluster.Has(Triisap) ? TriisapBlock : 0;
            int manner = !IsConsonant(character) ? 0 : !IsWeak(character) ? 1 : IsNasal(character) ? 2 : 3;
            Add(character + block, FeatureHash.Mix(0, sounds[i].AsSpan(0, vowelAt).TrimEnd()), manner + (i > 0 ? 4 : 0), origin);
        }

        var (code, series) = (VowelCode(cluster), SeriesOf(cluster));
        Add(VowelBlock + (code * 2) + (series == Series.First ? 0 : 1), vowelSound, VowelBlock + code, VowelBlock + (origin * 3) + (int)series);
    }

    private void Add(int letter, uint ruleSound, int letterClass, int style)
    {
        letters.Add((char)letter);
        ruleSounds.Add((int)ruleSound);
        classes.Add(letterClass);
        styles.Add(style);
    }
}
