using SapiVoices.Frontend.Languages.Macedonian;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Trainers.LetterToSound;

namespace SapiVoices.Trainers.Macedonian;

internal static class MacedonianTasks
{
    [TrainingTask("evaluate-mk-letters", "Scores the Macedonian rules on the test words; 'development' lists misses on other words")]
    public static void EvaluateRules(TrainingContext context)
    {
        var language = new MacedonianLanguage(new DataFolder(context.VoiceData));
        var split = context.Arguments.Contains("development") ? Split.Development : Split.Test;
        var words = PronouncingDictionary.Read(context.TextFile("mk", "lexicon-wikipron.tsv"), language, Broad);
        PronouncingDictionary.Report(split.ToString(), words.Where(word => word.Split == split), Read, split == Split.Development);
        PronouncingDictionary.ReportCommon(context.TextFile("mk", "frequencies-unilex.tsv"), words, Read);

        IEnumerable<string> Read(string word) => language.Pronounce(word).Symbols().Select(Broad);
    }

    [TrainingTask("train-mk-syllables", "Fits the neural syllabifier to the rules' division of frequent words")]
    public static void TrainSyllabifier(TrainingContext context) => FitSyllabifier(Edition.Shipped(context));

    [TrainingTask("evaluate-mk-syllables", "Reports how often a twin of the neural syllabifier agrees with the rules")]
    public static void EvaluateSyllabifier(TrainingContext context)
    {
        var twin = Edition.Twin(context, "mk");
        twin.Ensure("mk", NeuralSyllabifier.ModelName, FitSyllabifier);
        var language = new MacedonianLanguage(twin.VoiceData);
        var network = NeuralSyllabifier.Open(language.Data);
        var words = Words(context, language, word => DataSplit.Of(word) == twin.Scored);
        ReportAgreement("Each letter on its own", words, word =>
            [.. Enumerable.Range(0, word.Letters.Length).Where(position => network.BreakProbability(word.Letters, position) > 0.5f)]);
        ReportAgreement("One break between nuclei, as spoken", words, word => BreaksOf(word, network.Split(word)));
    }

    private static void FitSyllabifier(Edition edition)
    {
        var language = new MacedonianLanguage(edition.VoiceData);
        var patterns = Words(edition.Context, language, word => edition.Learns(DataSplit.Of(word))).SelectMany(word =>
        {
            var breaks = BreaksOf(word, MacedonianLanguage.SplitByRule(word));
            return Enumerable.Range(0, word.Letters.Length).Select(at => new BreakPattern(word.Letters, at, breaks.Contains(at)));
        });
        SyllabifierTrainer.Train([.. patterns]).Save(language.Data.PathOf(NeuralSyllabifier.ModelName));
    }

    private static void ReportAgreement(string title, List<MacedonianReading> words, Func<MacedonianReading, HashSet<int>> findBreaks)
    {
        var pairs = words.ConvertAll(word => (Rules: BreaksOf(word, MacedonianLanguage.SplitByRule(word)), Network: findBreaks(word)));
        int breaks = pairs.Sum(pair => pair.Rules.Count);
        double sameWords = 100.0 * pairs.Count(pair => pair.Rules.SetEquals(pair.Network)) / pairs.Count;
        double sameBreaks = 100.0 * pairs.Sum(pair => pair.Rules.Intersect(pair.Network).Count()) / breaks;
        Console.WriteLine($"{title}: agrees on {sameWords:F2}% of {pairs.Count} words and {sameBreaks:F2}% of {breaks} breaks.");
    }

    /// <summary>The letters after which a syllable ends, other than the last.</summary>
    private static HashSet<int> BreaksOf(MacedonianReading word, Syllable[] syllables)
    {
        var breaks = new HashSet<int>();
        for (int i = 0, phones = 0; i < syllables.Length - 1; i++)
            breaks.Add(word.Sources[phones += syllables[i].Phones.Length] - 1);
        return breaks;
    }

    private static List<MacedonianReading> Words(TrainingContext context, MacedonianLanguage language, Func<string, bool> isWanted) =>
    [
        .. PronouncingDictionary.ByFrequency(context.TextFile("mk", "frequencies-unilex.tsv"), language)
            .Where(word => isWanted(word) && word.All(MacedonianScript.Alphabet.Contains) && word.Any(MacedonianScript.IsVowel))
            .Select(word => MacedonianRules.Read(word)),
    ];

    /// <summary>Drops the detail that the dictionary gives unevenly or that our phone set lacks.</summary>
    private static string Broad(string symbol) => symbol.Replace("\u0361", "").Replace("\u0329", "") switch
    {
        "ɫ" => "l",
        "ɾ" => "r",
        "ɱ" => "m",
        "ŋ" => "n",
        var plain => plain,
    };
}
