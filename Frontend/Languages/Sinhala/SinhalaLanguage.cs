using SapiVoices.Frontend.Learning;
using SapiVoices.Frontend.LetterToSound;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Repairs;
using SapiVoices.Frontend.Romanised;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Languages.Sinhala;

/// <summary>Sinhala: rules read each word, and a trained model corrects them for compounds, loans and spoken forms.</summary>
internal sealed class SinhalaLanguage(DataFolder voiceData) : Language("si", voiceData)
{
    public const string ModelName = "letters.model";

    private const string PresentTense = "නවා";

    private LetterToSoundModel? model;

    public override LatinSpelling LatinSpelling => field ??= new SinhalaLatin(Data);

    private Misspellings Misspellings => field ??= new(this, new SpellingJudge(this));

    public override bool IsLetter(char character) => SinhalaScript.IsLetter(character);

    public override void RepairDamage(Draft draft) => SinhalaLookAlikes.Mend(draft);

    public override void RepairSpelling(Draft draft) => Misspellings.Mend(draft);

    public override void Clean(ReadOnlySpan<char> run, CleanText clean) => SinhalaCleaner.Clean(run, clean);

    public override void OrderGlyphs(CleanText drawn, CleanText spelled) => SinhalaGlyphOrder.Order(drawn, spelled);

    public override string? Adopt(ReadOnlySpan<char> word, ReadOnlySpan<char> sentence) =>
        IndicScripts.IsLetter(word[0]) ? IndicScripts.Respell(word) : null;

    public override Syllable[] Pronounce(string word) => Pronounce(word, model ??= LetterToSoundModel.Open(Data.PathOf(ModelName)));

    /// <summary>Reads a clean word with the given model, or by the rules alone.</summary>
    public static Syllable[] Pronounce(string word, LetterToSoundModel? model)
    {
        string letters = SinhalaScript.SpellOut(word);
        var byRule = SinhalaRules.Read(letters);
        Phone[] phones = model is not null && model.Knows(letters) ? [.. model.Read(Describe(letters, byRule)).Select(symbol => Phone.Parse(symbol))] : [];
        if (!Array.Exists(phones, phone => phone.IsVowel))
            phones = [.. byRule.Select(sound => sound.Phone)];

        // The dictionary clips this ending as casual speech does; text that is read aloud keeps it long.
        if (word.EndsWith(PresentTense, StringComparison.Ordinal) && phones[^1].IsVowel)
            phones[^1] = Phone.Parse("aː");

        var syllables = Syllabifier.SplitAt(phones, FindBoundary);
        return syllables.StressedOn(syllables is [var first, var second, ..] && first.Phones[^1].IsVowel && !IsLong(first) && IsLong(second) ? 1 : 0);
    }

    /// <summary>What the model sees: the letters, how the rules read each, and whether it is a vowel.</summary>
    public static Spelling Describe(string letters, List<LetterSound> byRule)
    {
        int[] readings = new int[letters.Length], kinds = new int[letters.Length];
        foreach (var (phone, letter) in byRule)
        {
            readings[letter] = (int)FeatureHash.Mix((uint)readings[letter], phone.Symbol);
            kinds[letter] = !phone.IsVowel ? 1 : letters[letter] == SinhalaScript.InherentVowel ? 2 : phone.Has(Traits.Long) ? 3 : 4;
        }

        return new Spelling(letters, readings, kinds);
    }

    /// <summary>One consonant starts a syllable; an obstruent with r or j does so only if a third closes the syllable before.</summary>
    private static int FindBoundary(ReadOnlySpan<Phone> word, int first, int nucleus) => word[first..nucleus] switch
    {
        [] or [.., { Symbol: "ŋ" }] => nucleus,
        [_, .., { Manner: < Manner.Nasal }, { Symbol: "r" or "j" }] => nucleus - 2,
        _ => nucleus - 1,
    };

    private static bool IsLong(Syllable syllable) => Array.Exists(syllable.Phones, phone => phone.Has(Traits.Long));
}
