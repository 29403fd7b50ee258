using SapiVoices.Frontend.Languages.Sinhala;
using SapiVoices.Frontend.LetterToSound;
using SapiVoices.Frontend.Storage;
using SapiVoices.Trainers.LetterToSound;

namespace SapiVoices.Trainers.Sinhala;

internal static class SinhalaTasks
{
    private const string DevelopmentArgument = "development";

    private static readonly LetterToSoundOptions Options = new() { Slots = 1_500_000, LongestChunk = 3, BeamWidth = 4, Passes = 12 };

    [TrainingTask("train-si-letters", "Fits the model that corrects the Sinhala rules; 'development' only tries it out")]
    public static void Train(TrainingContext context)
    {
        var language = new SinhalaLanguage(new DataFolder(context.VoiceData));
        var words = ReadDictionary(context, language);
        var ranks = PronouncingDictionary.ByFrequency(context.TextFile("si", "frequencies-unilex.tsv"), language)
            .Index().ToDictionary(word => word.Item, word => word.Index);
        bool isTrial = context.Arguments.Contains(DevelopmentArgument);

        // A word is often listed both with and without joiners. If either is held out, both are.
        List<Example> examples =
        [
            .. words.GroupBy(word => word.CleanText)
                .Where(spellings => spellings.All(word => word.Split == Split.Train || (word.Split == Split.Development && !isTrial)))
                .Select(spellings => ToExample(spellings, ranks.GetValueOrDefault(spellings.Key, int.MaxValue))),
        ];
        string path = isTrial ? Path.Combine(context.Cache, "si-" + SinhalaLanguage.ModelName) : language.Data.PathOf(SinhalaLanguage.ModelName);
        var model = LetterToSoundTrainer.Train(examples, Options, path);
        if (isTrial)
            Report(words, Split.Development, model);
    }

    [TrainingTask("evaluate-si-letters", "Scores the Sinhala rules alone, and with the model, on the test words")]
    public static void Evaluate(TrainingContext context)
    {
        var language = new SinhalaLanguage(new DataFolder(context.VoiceData));
        var words = ReadDictionary(context, language);
        Report(words, Split.Test, LetterToSoundModel.Open(language.Data.PathOf(SinhalaLanguage.ModelName)));

        // Words listed both with and without joiners were transcribed twice, which shows how consistent the dictionary is.
        var twice = words.GroupBy(word => word.CleanText).Where(spellings => spellings.Count() > 1).ToList();
        int agreed = twice.Count(spellings => spellings.First().Readings.Any(reading => spellings.Last().Readings.Any(reading.SequenceEqual)));
        Console.WriteLine($"The dictionary agrees with itself on {100.0 * agreed / twice.Count:F1}% of the {twice.Count} words that it lists twice.");
    }

    private static void Report(List<Headword> words, Split split, LetterToSoundModel model)
    {
        var heldOut = words.FindAll(word => word.Split == split);
        PronouncingDictionary.Report($"{split}, rules alone", heldOut, word => Read(word, null));
        PronouncingDictionary.Report($"{split}, rules and model", heldOut, word => Read(word, model), listMisses: split == Split.Development);
        PronouncingDictionary.Report(
            $"{split}, rules and model, apart from the length of a final vowel",
            heldOut.Select(word => word with { Readings = Array.ConvertAll(word.Readings, WithShortEnd) }),
            word => WithShortEnd([.. Read(word, model)]));
    }

    private static string[] WithShortEnd(string[] phones) => phones is [.. var rest, var last] ? [.. rest, last.TrimEnd('ː')] : phones;

    private static IEnumerable<string> Read(string word, LetterToSoundModel? model) =>
        SinhalaLanguage.Pronounce(word, model).SelectMany(syllable => syllable.Phones).Select(phone => phone.Symbol);

    /// <summary>Of a word's readings, teaches the one that most of its spellings share, and then the one nearest the rules.</summary>
    private static Example ToExample(IGrouping<string, Headword> spellings, int rank)
    {
        string letters = SinhalaScript.SpellOut(spellings.Key);
        var byRule = SinhalaRules.Read(letters);
        string[] reading = spellings.SelectMany(word => word.Readings).GroupBy(phones => string.Join(' ', phones))
            .MaxBy(same => (same.Count(), same.First().Zip(byRule).Count(pair => pair.First == pair.Second.Phone.Symbol)))!.First();
        return new Example(SinhalaLanguage.Describe(letters, byRule), reading, rank switch { < 500 => 6, < 5000 => 4, _ => 1 });
    }

    private static List<Headword> ReadDictionary(TrainingContext context, SinhalaLanguage language) =>
        PronouncingDictionary.Read(context.TextFile("si", "lexicon-google.tsv"), language, symbol => symbol switch
        {
            "y" => "j",
            "w" => "ʋ",
            "c" => "tʃ",
            "ɟ" => "dʒ",
            _ => symbol.Replace('g', 'ɡ'),
        });
}
