using static SapiVoices.Frontend.Learning.FeatureHash;

namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>What the model sees when it chooses how to cut a word into syllables. Changing it calls for training again.</summary>
internal sealed class CutFeatures
{
    /// <summary>The length of a buffer for any of the methods.</summary>
    public const int Most = 32;

    private const int Reach = 4;

    private readonly SyllableLattice lattice;
    private readonly uint wholeWord;

    // For each place in the word, the hashes of the last and of the next 0 to Reach characters.
    private readonly (uint Before, uint After)[] contexts;

    public CutFeatures(SyllableLattice lattice)
    {
        this.lattice = lattice;
        var word = lattice.Word.AsSpan();
        wholeWord = Mix(0, word);
        contexts = new (uint, uint)[(word.Length + 1) * (Reach + 1)];
        for (int place = 0, at = 0; place <= word.Length; place++, at++)
        {
            for (int length = 1; length <= Reach; length++, at++)
                contexts[at + 1] = (Mix(contexts[at].Before, word.At(place - length)), Mix(contexts[at].After, word.At(place + length - 1)));
        }
    }

    /// <summary>A syllable's kind with its very letters.</summary>
    public static uint Identity(string word, in ThaiSyllable syllable) =>
        Mix(Kind(syllable), word.AsSpan(syllable.From.Position..syllable.End));

    /// <summary>How a syllable is built, whatever its consonants.</summary>
    public static uint Kind(in ThaiSyllable syllable) => Mix(syllable.Vowel?.Hash ?? 0, Outline(syllable));

    public Span<uint> OfSyllable(in ThaiSyllable syllable, Span<uint> buffer)
    {
        var word = lattice.Word.AsSpan();
        var (start, end) = (syllable.From.Position, syllable.End);
        var (identity, kind, outline) = (Identity(lattice.Word, syllable), Kind(syllable), Outline(syllable));
        int place = (start == 0 ? 1 : 0) + (end == word.Length ? 2 : 0);
        uint vowel = syllable.Vowel?.Hash ?? 0;
        uint onset = Mix((uint)syllable.Onset.Kind + ((uint)syllable.From.Joint << 8), syllable.Onset.First, syllable.Onset.Second);
        uint ending = Mix(Mix((uint)syllable.To.Joint, syllable.Final), word[syllable.VowelEnd..end]);
        var features = new FeatureList(buffer);
        features.Add(kind);
        features.Add(kind, place);
        features.Add(kind, syllable.ToneMark);
        features.Add(kind, After(end, 1));
        features.Add((uint)outline, place);
        features.Add(onset);
        features.Add(onset, place);
        features.Add(onset, (int)vowel);
        features.Add(onset, Before(start, 1));
        features.Add(ending);
        features.Add(ending, place);
        features.Add(ending, (int)vowel);
        features.Add(ending, After(end, 1));
        features.Add(ending, After(end, 2));
        features.Add(identity);
        features.Add(identity, place);
        features.Add(Mix(identity, Before(start, 1)), After(end, 1));
        for (int length = 1; length < Reach; length++)
        {
            features.Add(identity, Before(start, length));
            features.Add(identity, After(end, length));
        }

        features.Add(Mix(identity, start), (int)wholeWord);
        return features.Span;
    }

    public Span<uint> OfJunction(Junction junction, Span<uint> buffer)
    {
        var features = new FeatureList(buffer, firstTemplate: Most);
        for (int before = 0; before <= Reach; before++)
        {
            for (int after = before == 0 ? 1 : 0; after <= Reach && before + after <= Reach + 1; after++)
                features.Add(Mix((uint)junction.Joint, Before(junction.Position, before)), After(junction.Position, after));
        }

        return features.Span;
    }

    /// <summary>For two syllables in a row, each given by its <see cref="Kind"/> and <see cref="Identity"/>.</summary>
    public static Span<uint> OfPair((uint Kind, uint Identity) first, (uint Kind, uint Identity) second, Span<uint> buffer)
    {
        var features = new FeatureList(buffer, firstTemplate: 2 * Most);
        features.Add(first.Kind, (int)second.Kind);
        features.Add(first.Kind, (int)second.Identity);
        features.Add(first.Identity, (int)second.Kind);
        features.Add(first.Identity, (int)second.Identity);
        return features.Span;
    }

    private static int Outline(in ThaiSyllable syllable) =>
        (int)syllable.Onset.Kind | (int)syllable.From.Joint << 4 | (int)syllable.To.Joint << 6 | syllable.SilentLetters << 10
        | (syllable.Final == 0 ? 0 : 1 << 8) | (syllable.Vowel is { IsWritten: true } ? 1 << 9 : 0);

    private int Before(int place, int length) => (int)contexts[(place * (Reach + 1)) + length].Before;

    private int After(int place, int length) => (int)contexts[(place * (Reach + 1)) + length].After;
}
