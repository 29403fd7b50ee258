using SapiVoices.Frontend.LetterToSound;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Repairs;
using SapiVoices.Frontend.Segmentation;
using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Languages.Khmer;

/// <summary>Khmer: a trained model finds the words, rules read each, and a second model corrects the rules.</summary>
internal sealed class KhmerLanguage : Language
{
    public const string ModelName = "letters.model";

    private readonly WordSegmenter segmenter;
    private LetterToSoundModel? model;

    public KhmerLanguage(DataFolder voiceData)
        : base("km", voiceData) => segmenter = new(Data, KhmerCluster.UnbreakableEnd, KhmerScript.Repeat);

    public override bool SpacesSeparateWords => false;

    private SpellingJudge Judge => field ??= new(this, segmenter);

    private Misspellings Misspellings => field ??= new(this, Judge);

    public override bool IsLetter(char character) =>
        KhmerScript.IsBase(character) || KhmerScript.IsMark(character) || character == KhmerScript.Repeat;

    public override void RepairDamage(Draft draft)
    {
        DrawnOrder.Mend(draft, Judge);
        FalseBreaks.Drop(draft, segmenter);
    }

    public override void RepairSpelling(Draft draft)
    {
        KhmerColons.Mend(draft, Judge);
        Misspellings.Mend(draft);
    }

    public override void Clean(ReadOnlySpan<char> run, CleanText clean) => KhmerCleaner.Clean(run, clean);

    public override void OrderGlyphs(CleanText drawn, CleanText spelled) => KhmerGlyphOrder.Order(drawn, spelled);

    public override void Segment(ReadOnlySpan<char> run, IUserWords userWords, List<int> wordEnds) => segmenter.Segment(run, userWords, wordEnds);

    public override Syllable[] Pronounce(string word) => Pronounce(word, model ??= LetterToSoundModel.Open(Data.PathOf(ModelName)));

    /// <summary>Reads a clean word with the given model, or by the rules alone.</summary>
    public static Syllable[] Pronounce(string word, LetterToSoundModel? model)
    {
        if (!word.AsSpan().ContainsAnyInRange('ក', 'ឳ'))
            return [];
        string[] byRule = KhmerRules.Read(word);
        if (model is not null && word.Length > 1 && KhmerSpelling.Of(word, byRule) is var spelling && model.Knows(spelling.Letters)
            && KhmerSyllables.Build([.. model.Read(spelling)]) is var learned && KhmerSyllables.AreWellFormed(learned))
            return learned;
        return KhmerSyllables.Build(byRule);
    }

    public override void Connect(ReadOnlySpan<Word> words) => KhmerRepetition.Apply(words);
}
