using SapiVoices.Frontend.Languages.Khmer;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Segmentation;
using SapiVoices.Frontend.Storage;
using SapiVoices.Trainers.LetterToSound;
using SapiVoices.Trainers.Segmentation;

namespace SapiVoices.Trainers.Khmer;

internal static class KhmerTasks
{
    private static readonly string[] FrequencyLists = ["frequencies-sbbic.tsv", "frequencies-sealang.tsv", "frequencies-unilex.tsv"];

    /// <summary>The search remembers these, since the last vowels show the series that carries over.</summary>
    private static readonly string[] Vowels = "a aː ɑ ɑː ɔ ɔː e eː ə əː i iː ɨ o oː u uː ie ea oa ae ao aə uə ɛː iə".Split(' ');

    private static readonly LetterToSoundOptions Options = new()
    {
        LongestChunk = 3,
        Passes = 8,
        BeamWidth = 4,
        Margin = 30,
        SymbolClass = symbol => Array.IndexOf(Vowels, symbol) + 1,
    };

    [TrainingTask("train-km-letters", "Fits the model that corrects the Khmer rules")]
    public static void Train(TrainingContext context) => Fit(Edition.Shipped(context));

    [TrainingTask("review-km-dictionary", "Lists the Khmer dictionary's suspect entries, and which of them training mends")]
    public static void Review(TrainingContext context)
    {
        var language = new KhmerLanguage(new DataFolder(context.VoiceData));
        MendedReadings(Edition.Shipped(context), language, Ranks(context, language));
    }

    [TrainingTask("evaluate-km-letters", "Scores the Khmer rules alone and with a twin of the model, and the common words as shipped")]
    public static void Evaluate(TrainingContext context)
    {
        var twin = Edition.Twin(context, "km");
        twin.Ensure("km", KhmerLanguage.ModelName, Fit);
        twin.Ensure("km", SegmentationWeights.FileName, SegmentationTasks.FitKhmer);
        var language = new KhmerLanguage(twin.VoiceData);
        var words = ReadDictionary(context, language)
            .ConvertAll(word => word with { Readings = [.. word.Readings.Select(KhmerReview.Scored)] });
        var heldOut = words.FindAll(word => word.Split == twin.Scored);
        bool listMisses = twin.Scored == Split.Development;
        PronouncingDictionary.Report("Rules alone", heldOut, word => Scored(KhmerLanguage.Pronounce(word, null)));
        PronouncingDictionary.Report("Rules and twin", heldOut, word => Scored(language.Pronounce(word)), listMisses);
        PronouncingDictionary.Report("Through segmentation too", heldOut, word => Scored(language.SegmentAndPronounce(word)));

        var shipped = new KhmerLanguage(new DataFolder(context.VoiceData));
        string frequencies = context.TextFile("km", "frequencies-sealang.tsv");
        PronouncingDictionary.ReportCommon(frequencies, words, word => Scored(shipped.SegmentAndPronounce(word)));
    }

    public static void Fit(Edition edition)
    {
        var language = new KhmerLanguage(edition.VoiceData);
        var ranks = Ranks(edition.Context, language);
        var readings = MendedReadings(edition, language, ranks);
        var examples = new List<Example>();
        foreach (var (word, reading) in readings)
        {
            int weight = ranks.GetValueOrDefault(word, int.MaxValue) switch { < 300 => 8, < 1500 => 5, < 6000 => 3, < 15000 => 2, _ => 1 };
            examples.Add(ToExample(word, reading, weight));
            if (weight > 1 && KhmerScript.LookAlike(word) is var lookAlike && !readings.ContainsKey(lookAlike))
                examples.Add(ToExample(lookAlike, reading, weight));
        }

        LetterToSoundTrainer.Train(examples, Options, language.Data.PathOf(KhmerLanguage.ModelName));
    }

    private static Dictionary<string, int> Ranks(TrainingContext context, KhmerLanguage language) =>
        FrequencyLists.SelectMany(list => PronouncingDictionary.ByFrequency(context.TextFile("km", list), language).Index())
            .AggregateBy(word => word.Item, int.MaxValue, (best, word) => Math.Min(best, word.Index)).ToDictionary();

    private static Dictionary<string, string[]> MendedReadings(Edition edition, KhmerLanguage language, Dictionary<string, int> ranks)
    {
        // A word may be listed in several typing orders. If one is held out, all are.
        var spellings = ReadDictionary(edition.Context, language).ToLookup(word => word.CleanText);
        bool IsLearned(string word) => spellings[word].Select(typed => typed.Split).DefaultIfEmpty(DataSplit.Of(word)).All(edition.Learns);
        var readings = spellings.Where(word => IsLearned(word.Key))
            .ToDictionary(word => word.Key, word => (word.FirstOrDefault(typed => typed.Text == word.Key) ?? word.First()).Readings[0]);
        var outsideTest = readings.Where(entry => spellings[entry.Key].All(typed => typed.Split != Split.Test))
            .Select(entry => (entry.Key, ToExample(entry.Key, entry.Value, 1)));
        var folds = new CrossValidation(edition.Context.Cache, [.. outsideTest], Options);

        var own = PronouncingDictionary.OwnReadings(edition.Context.OwnLists("Khmer"), language);
        foreach (var (word, reading) in own.Where(entry => IsLearned(entry.Key)))
            readings[word] = reading;
        var suspects = new KhmerReview(readings, ranks).Suspects(word => Dotted(KhmerLanguage.Pronounce(word, folds.Without(word))));
        suspects.RemoveAll(suspect => own.ContainsKey(suspect.Word));
        Suspect.Mend(readings, suspects, ranks, Path.Combine(edition.Context.Cache, "km-suspects.tsv"));
        return readings;
    }

    private static Example ToExample(string word, string[] reading, int weight) =>
        new(KhmerSpelling.Of(word, KhmerRules.Read(word)), reading, weight);

    private static string[] Dotted(Syllable[] syllables) =>
        [.. syllables.SelectMany(syllable => syllable.Phones.Select(phone => phone.Symbol).Prepend(".")).Skip(1)];

    private static string[] Scored(Syllable[] syllables) => KhmerReview.Scored(syllables.Symbols());

    private static List<Headword> ReadDictionary(TrainingContext context, KhmerLanguage language) =>
        PronouncingDictionary.Read(context.TextFile("km", "lexicon-google.tsv"), language, symbol => symbol switch
        {
            "g" => "ɡ",
            [var stop, 'h'] => $"{stop}ʰ",
            [var vowel, var same] when vowel == same => $"{vowel}ː",
            _ => symbol,
        }).FindAll(word => word.Text.All(language.IsLetter) && !word.Text.Contains(KhmerScript.Repeat));
}
