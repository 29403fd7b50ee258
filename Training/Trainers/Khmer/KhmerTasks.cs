using SapiVoices.Frontend.Languages.Khmer;
using SapiVoices.Frontend.LetterToSound;
using SapiVoices.Frontend.Storage;
using SapiVoices.Trainers.LetterToSound;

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

    [TrainingTask("train-km-letters", "Fits the model that corrects the Khmer rules; 'development' only tries it out")]
    public static void Train(TrainingContext context)
    {
        var language = new KhmerLanguage(new DataFolder(context.VoiceData));
        var words = ReadDictionary(context, language);
        var ranks = FrequencyLists.SelectMany(list => PronouncingDictionary.ByFrequency(context.TextFile("km", list), language).Index())
            .AggregateBy(word => word.Item, int.MaxValue, (best, word) => Math.Min(best, word.Index)).ToDictionary();
        bool isTrial = context.Arguments.Contains("development");

        // A word may be listed in several typing orders. If one is held out, all are.
        var spellings = words.ToLookup(word => word.CleanText);
        var examples = new List<Example>();
        foreach (var word in spellings.Where(same => same.All(word => word.Split == Split.Train || (word.Split == Split.Development && !isTrial))))
        {
            string[] reading = (word.FirstOrDefault(typed => typed.Text == word.Key) ?? word.First()).Readings[0];
            int weight = ranks.GetValueOrDefault(word.Key, int.MaxValue) switch { < 300 => 8, < 1500 => 5, < 6000 => 3, < 15000 => 2, _ => 1 };
            examples.Add(ToExample(word.Key, reading, weight));
            if (weight > 1 && KhmerScript.LookAlike(word.Key) is var twin && !spellings.Contains(twin))
                examples.Add(ToExample(twin, reading, weight));
        }

        string path = isTrial ? Path.Combine(context.Cache, "km-" + KhmerLanguage.ModelName) : language.Data.PathOf(KhmerLanguage.ModelName);
        var model = LetterToSoundTrainer.Train(examples, Options, path);
        if (isTrial)
            Report(words, Split.Development, model);
    }

    [TrainingTask("evaluate-km-letters", "Scores the Khmer rules alone, and with the model, on the test words")]
    public static void Evaluate(TrainingContext context)
    {
        var language = new KhmerLanguage(new DataFolder(context.VoiceData));
        Report(ReadDictionary(context, language), Split.Test, LetterToSoundModel.Open(language.Data.PathOf(KhmerLanguage.ModelName)));
    }

    private static Example ToExample(string word, string[] reading, int weight) => new(KhmerSpelling.Of(word, KhmerRules.Read(word)), reading, weight);

    private static void Report(List<Headword> words, Split split, LetterToSoundModel model)
    {
        var heldOut = words.FindAll(word => word.Split == split).ConvertAll(word => word with { Readings = Array.ConvertAll(word.Readings, Scored) });
        PronouncingDictionary.Report($"{split}, rules alone", heldOut, word => Read(word, null));
        PronouncingDictionary.Report($"{split}, rules and model", heldOut, word => Read(word, model), listMisses: split == Split.Development);
    }

    private static string[] Read(string word, LetterToSoundModel? model) =>
        Scored(KhmerLanguage.Pronounce(word, model).SelectMany(syllable => syllable.Phones).Select(phone => phone.Symbol));

    /// <summary>The dictionary is not consistent about syllable breaks and glottal stops, so they do not count.</summary>
    private static string[] Scored(IEnumerable<string> symbols) => [.. symbols.Where(symbol => symbol is not ("." or "ʔ"))];

    private static List<Headword> ReadDictionary(TrainingContext context, KhmerLanguage language) =>
        PronouncingDictionary.Read(context.TextFile("km", "lexicon-google.tsv"), language, symbol => symbol switch
        {
            "g" => "ɡ",
            [var stop, 'h'] => $"{stop}ʰ",
            [var vowel, var same] when vowel == same => $"{vowel}ː",
            _ => symbol,
        }).FindAll(word => word.Text.All(language.IsLetter) && !word.Text.Contains(KhmerScript.Repeat));
}
