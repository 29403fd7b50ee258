using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Repairs;
using SapiVoices.Frontend.Segmentation;
using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Languages.Thai;

internal sealed class ThaiLanguage : Language
{
    private const int LongestRepeated = 4;

    private readonly WordSegmenter segmenter;

    // A failure is not remembered, so data that is installed again is found without a restart.
    private readonly Lazy<ThaiPronouncer> pronouncer;
    private readonly Lazy<ThaiHomographs> homographs;

    public ThaiLanguage(DataFolder voiceData)
        : base("th", voiceData)
    {
        segmenter = new(Data, ThaiClusters.End, ThaiScript.RepetitionSign);
        pronouncer = new(() => ThaiPronouncer.Open(Data), LazyThreadSafetyMode.PublicationOnly);
        homographs = new(() => new ThaiHomographs(Data), LazyThreadSafetyMode.PublicationOnly);
    }

    public override bool SpacesSeparateWords => false;

    public override CodePage CodePage => ThaiCodePage.Windows874;

    private SpellingJudge Judge => field ??= new(this, segmenter);

    private Misspellings Misspellings => field ??= new(this, Judge);

    public override bool IsLetter(char character) => ThaiScript.IsLetter(character) || ThaiCleaner.IsGlyphVariant(character);

    public override void RepairDamage(Draft draft) => ThaiDamage.Mend(draft, Judge);

    public override void RepairSpelling(Draft draft)
    {
        Misspellings.Mend(draft);
        DrawnOutLetters.Shorten(draft, Judge);
    }

    public override void Clean(ReadOnlySpan<char> run, CleanText clean) => ThaiCleaner.Clean(run, clean);

    public override string? Adopt(ReadOnlySpan<char> word, ReadOnlySpan<char> sentence) =>
        LaoScript.IsLetter(word[0]) ? LaoScript.Respell(word) : null;

    public override void Segment(ReadOnlySpan<char> run, IUserWords userWords, List<int> wordEnds) => segmenter.Segment(run, userWords, wordEnds);

    public override Syllable[] Pronounce(string word) => pronouncer.Value.Pronounce(word.TrimEnd(ThaiScript.ZeroWidthSpace, ThaiScript.AbbreviationSign));

    public override void Connect(ReadOnlySpan<Word> words)
    {
        for (int i = 0; i < words.Length; i++)
        {
            if (i > 0 && words[i].Text is [ThaiScript.RepetitionSign])
                Repeat(words[i - 1], words[i]);
            else
                homographs.Value.Choose(words, i);
        }
    }

    private static void Repeat(Word original, Word sign)
    {
        // So long a word is several that were not told apart, and what is doubled is mostly one syllable.
        bool isRunTogether = original.Syllables.Length > LongestRepeated;
        (sign.Text, sign.Syllables) = (original.Text, isRunTogether ? original.Syllables[^1..] : original.Syllables);
        sign.IsFunctionWord = original.IsFunctionWord = false;
    }
}
