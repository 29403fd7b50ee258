using SapiVoices.Frontend.Phonetics;
using static SapiVoices.Frontend.Languages.Macedonian.MacedonianScript;

namespace SapiVoices.Frontend.Languages.Macedonian;

/// <summary>A word's phones, and for each the index of the letter that gave it.</summary>
internal sealed record MacedonianReading(string Letters, Phone[] Phones, int[] Sources);

/// <summary>Turns respelled letters into phones.</summary>
internal static class MacedonianRules
{
    // Paired letter by letter.
    private const string VoicedLetters = "бвгдѓжзѕџ";
    private const string VoicelessLetters = "пфктќшсцч";

    private static readonly Phone[] PlainSounds = Array.ConvertAll(
        "a b v ɡ d ɟ ɛ ʒ z dz i j k l ʎ m n ɲ ɔ p r s t c u f x ts tʃ dʒ ʃ".Split(' '), symbol => Phone.Parse(symbol));

    /// <param name="letters">From <see cref="Respell"/>.</param>
    /// <param name="runsIntoVoice">Whether the word leans on one that starts with a voiced sound, and so keeps its final voicing.</param>
    public static MacedonianReading Read(string letters, bool runsIntoVoice = false)
    {
        bool isSpelled = !HasNucleus(letters);
        var spoken = (isSpelled ? letters : Assimilate(letters, runsIntoVoice)).AsSpan();
        var (phones, sources) = (new List<Phone>(letters.Length + 1), new List<int>(letters.Length + 1));
        for (int i = 0; i < spoken.Length; i++)
        {
            // A glide links и to a different vowel, except in the borrowed endings -иоз- and -иер.
            if (At(spoken, i - 1) == 'и' && IsVowel(spoken[i]) && spoken[i..] is not (['и', ..] or ['о', 'з', ..] or ['е', 'р', ..]))
                Add(PlainSound('ј'), i);
            if ((isSpelled ? PlainSound(spoken[i]) : SoundInWord(spoken, i)) is { } phone)
                Add(phone, i);

            // With nothing to make a syllable of, each consonant is said as when spelling.
            if (isSpelled)
                Add(Phone.Parse("ə"), i);
        }

        return new MacedonianReading(letters, [.. phones], [.. sources]);

        void Add(Phone phone, int letter)
        {
            phones.Add(phone);
            sources.Add(letter);
        }
    }

    /// <summary>The clusters that may start a syllable: rising ones, those that end in v, and a sibilant before either.</summary>
    public static bool IsOnset(ReadOnlySpan<Phone> cluster)
    {
        if (cluster is [{ Manner: Manner.Fricative } first, var second, ..] && first.Has(Traits.Sibilant) && !second.Has(Traits.Sibilant))
            return cluster.Length == 2 || IsOnset(cluster[1..]);
        return cluster is [{ Manner: < Manner.Nasal, Place: not (Place.Bilabial or Place.Labiodental) }, { Symbol: "v" }]
            || (cluster is not [{ Place: Place.Alveolar }, { Manner: Manner.Lateral }] && Syllabifier.RisesInSonority(cluster));
    }

    private static bool HasNucleus(string letters) =>
        letters.Any(IsVowel) || letters.Contains(Apostrophe) || (letters.IndexOf('р') is >= 0 and var r && r < letters.Length - 1);

    /// <summary>From the end backwards, each obstruent takes the voicing of the next, and с and з hush before ш, ж, ч and џ.</summary>
    private static string Assimilate(string letters, bool runsIntoVoice)
    {
        char[] spoken = letters.ToCharArray();
        for (int i = spoken.Length - 1; i >= 0; i--)
        {
            char next = At(spoken, i + 1);
            bool devoices = next == ' ' ? !runsIntoVoice : next == 'х' || VoicelessLetters.Contains(next);
            if (devoices && VoicedLetters.IndexOf(spoken[i]) is >= 0 and var voiced)
                spoken[i] = VoicelessLetters[voiced];
            else if (next != 'в' && VoicedLetters.Contains(next) && VoicelessLetters.IndexOf(spoken[i]) is >= 0 and var voiceless)
                spoken[i] = VoicedLetters[voiceless];
            if (spoken[i] is 'с' or 'з' && next is 'ш' or 'ж' or 'ч' or 'џ')
                spoken[i] = spoken[i] == 'с' ? 'ш' : 'ж';
        }

        return new string(spoken);
    }

    private static Phone? SoundInWord(ReadOnlySpan<char> word, int i) => (At(word, i - 1), word[i], At(word, i + 1)) switch
    {
        (_, Apostrophe, 'р') when IsSyllabicR(word, i + 1) => null,
        (var before, Apostrophe, var after) => IsVowel(before) || IsVowel(after) ? null : Phone.Parse("ə"),
        (_, 'р', _) when IsSyllabicR(word, i) => Phone.Parse("r̩"),
        (_, 'л', 'ј') => PlainSound('љ'),
        (_, 'л', not ('е' or 'и')) => Phone.Parse("ɫ"),
        (_, 'н', 'ј' or 'ѓ' or 'ќ') => PlainSound('њ'),
        ('л' or 'н', 'ј', _) => null,
        (_, 'н', 'к' or 'г') => Phone.Parse("ŋ"),
        (_, 'н', 'б' or 'п' or 'в' or 'ф') => PlainSound('м'),
        _ => PlainSound(word[i]),
    };

    private static bool IsSyllabicR(ReadOnlySpan<char> word, int i) =>
        !IsVowel(At(word, i + 1)) && !IsVowel(At(word, i - 1)) && At(word, i - 1) != 'р';

    private static Phone PlainSound(char letter) => PlainSounds[Alphabet.IndexOf(letter)];

    private static char At(ReadOnlySpan<char> word, int index) => (uint)index < word.Length ? word[index] : ' ';
}
