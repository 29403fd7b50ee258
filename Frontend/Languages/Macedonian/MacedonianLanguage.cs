using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Romanised;
using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Languages.Macedonian;

/// <summary>Macedonian, whose spelling is regular enough for rules alone.</summary>
internal sealed class MacedonianLanguage(DataFolder voiceData) : Language("mk", voiceData)
{
    /// <summary>Regular words are stressed on the third syllable from the end.</summary>
    public const int StressFromEnd = 3;

    public const string OptionsName = "options.tsv";

    private MacedonianStress? exceptions;
    private Func<MacedonianReading, Syllable[]>? syllabify;

    public override LatinSpelling LatinSpelling => field ??= new MacedonianLatin(Data);

    public static Syllable[] SplitByRule(MacedonianReading word) => Syllabifier.Split(word.Phones, MacedonianRules.IsOnset);

    public override CodePage CodePage => CyrillicCodePage.Windows1251;

    public override string Alphabet => MacedonianScript.Alphabet + "ѐѝ";

    public override bool IsLetter(char character) => MacedonianScript.IsLetter(character);

    public override void Clean(ReadOnlySpan<char> run, CleanText clean) => MacedonianScript.Clean(run, clean);

    public override string? Adopt(ReadOnlySpan<char> word, ReadOnlySpan<char> sentence) => NeighbourAlphabets.Respell(word, sentence);

    public override Syllable[] Pronounce(string word)
    {
        var reading = MacedonianRules.Read(MacedonianScript.Respell(word, out int marked));
        var syllables = (syllabify ??= ChooseSyllabifier())(reading);
        if (marked >= 0)
            return syllables.StressedOn(SyllableOf(marked, reading));

        // Long endings pull even a loan's stress back to the regular place.
        int listed = (exceptions ??= new MacedonianStress(Data)).StressedLetter(reading.Letters);
        return syllables.StressedOn(Math.Max(SyllableOf(listed, reading), syllables.Length - StressFromEnd));
    }

    public override void Connect(ReadOnlySpan<Word> words) => MacedonianClitics.Connect(words);

    private static int SyllableOf(int letter, MacedonianReading word)
    {
        int nuclei = 0;
        for (int i = 0; i < word.Phones.Length && word.Sources[i] <= letter; i++)
            nuclei += word.Phones[i].Has(Traits.Syllabic) ? 1 : 0;
        return Math.Max(0, nuclei - 1);
    }

    private Func<MacedonianReading, Syllable[]> ChooseSyllabifier() =>
        Data.ReadTable(OptionsName, 2).Find(row => row[0] == "syllabifier")?[1].Trim() switch
        {
            null or "rules" => SplitByRule,
            "network" => NeuralSyllabifier.Open(Data).Split,
            var other => throw new VoiceDataException($"{Data.PathOf(OptionsName)}: the syllabifier is 'rules' or 'network', not '{other}'."),
        };
}
