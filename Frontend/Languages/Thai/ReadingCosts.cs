namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>How unwilling the rules are to read letters in each way. With no model, the cheapest cut of a word wins.</summary>
internal static class ReadingCosts
{
    public const int SharedLetter = 6;
    public const int SilentLetter = 3;

    /// <summary>The cost of reading what is misspelt, which no model outweighs.</summary>
    public const int LastResort = 10_000;

    private const int Syllable = 4;
    private const int Unheard = 20;

    /// <summary>The cost of a syllable as far as the end of its vowel.</summary>
    public static int OfOpening(ReadOnlySpan<char> word, in ThaiSyllable syllable) =>
        Syllable + syllable.Onset.Cost + syllable.Vowel!.Cost + Oddity(word, syllable);

    /// <summary>Letters that end only borrowed words are more likely to start the next syllable.</summary>
    public static int OfFinal(char letter) => ThaiConsonant.IsNativeFinal(letter) || letter is 'ญ' or 'ณ' or 'ร' or 'ล' ? 0 : 1;

    private static int Oddity(ReadOnlySpan<char> word, in ThaiSyllable syllable)
    {
        var (onset, vowel, end) = (syllable.Onset, syllable.Vowel!, syllable.VowelEnd);
        var letters = word[syllable.From.Position..];
        if (onset is { Kind: OnsetKind.SilentLeader, First: 'อ' })
            return letters.StartsWith("อย่า") || letters.StartsWith("อยู่") || letters.StartsWith("อยาก") ? 0 : Unheard;
        if (onset.Kind == OnsetKind.LoanCluster && letters.StartsWith("บริ"))
            return Unheard / 2;
        if (onset.Kind == OnsetKind.VocalicCluster && onset.First is not ('ค' or 'พ'))
            return vowel.Sound(false).Symbol == "i" ? -2 : 0;
        if (vowel == ThaiVowel.UnwrittenA)
            return syllable.ToneMark != 0 || onset.Kind == OnsetKind.SilentLeader ? Unheard : end == word.Length ? 4 : onset.Length - 1;
        if (vowel == ThaiVowel.UnwrittenOpenO && onset.Kind == OnsetKind.Single && word.At(end) == 'ร')
            return onset.First == 'บ' ? -8 : -5;
        if (vowel == ThaiVowel.UnwrittenBeforeR)
            return end + 1 < word.Length ? 2 : 0;
        return 0;
    }
}
