using SapiVoices.Frontend.Languages.Sinhala;
using SapiVoices.Frontend.Storage;
using SapiVoices.Trainers.LetterToSound;

namespace SapiVoices.Trainers.Sinhala;

internal static class SinhalaTasks
{
    private const string Frequencies = "frequencies-unilex.tsv";

    private static readonly LetterToSoundOptions Options = new() { Slots = 1_500_000, LongestChunk = 3, BeamWidth = 4, Passes = 12 };

    [TrainingTask("train-si-letters", "Fits the model that corrects the Sinhala rules")]
    public static void Train(TrainingContext context) => Fit(Edition.Shipped(context));

    [TrainingTask("review-si-dictionary", "Lists the Sinhala dictionary's suspect entries, and which of them training mends")]
    public static void Review(TrainingContext context)
    {
        var language = new SinhalaLanguage(new DataFolder(context.VoiceData));
        MendedReadings(Edition.Shipped(context), language, Ranks(context, language));
    }

    [TrainingTask("evaluate-si-letters", "Scores the Sinhala rules alone and with a twin of the model, and the common words as shipped")]
    public static void Evaluate(TrainingContext context)
    {
        var twin = Edition.Twin(context, "si");
        twin.Ensure("si", SinhalaLanguage.ModelName, Fit);
        var language = new SinhalaLanguage(twin.VoiceData);
        var words = ReadDictionary(context, language);
        var heldOut = words.FindAll(word => word.Split == twin.Scored);
        PronouncingDictionary.Report("Rules alone", heldOut, word => SinhalaLanguage.Pronounce(word, null).Symbols());
        bool listMisses = twin.Scored == Split.Development;
        PronouncingDictionary.Report("Rules and twin", heldOut, word => language.Pronounce(word).Symbols(), listMisses);
        PronouncingDictionary.Report(
            "The same, apart from the length of a final vowel",
            heldOut.Select(word => word with { Readings = Array.ConvertAll(word.Readings, WithShortEnd) }),
            word => WithShortEnd([.. language.Pronounce(word).Symbols()]));

        var shipped = new SinhalaLanguage(new DataFolder(context.VoiceData));
        PronouncingDictionary.ReportCommon(context.TextFile("si", Frequencies), words, word => shipped.Pronounce(word).Symbols());

        // Words listed both with and without joiners were transcribed twice, which shows how consistent the dictionary is.
        var twice = words.GroupBy(word => word.CleanText).Where(spellings => spellings.Count() > 1).ToList();
        int agreed = twice.Count(spellings => spellings.First().Readings.Any(reading => spellings.Last().Readings.Any(reading.SequenceEqual)));
        Console.WriteLine($"The dictionary agrees with itself on {100.0 * agreed / twice.Count:F1}% of the {twice.Count} words that it lists twice.");
    }

    private static void Fit(Edition edition)
    {
        var language = new SinhalaLanguage(edition.VoiceData);
        var ranks = Ranks(edition.Context, language);

        // The frequency list is of news. The prompts come from blogs, and so have the spoken forms.
        var spoken = File.ReadLines(edition.Context.TextFile("si", "sentences-google.txt")).SelectMany(line => line.Split(' '))
            .Select(word => PronouncingDictionary.Clean(word, language)).ToHashSet();
        var examples =
            from entry in MendedReadings(edition, language, ranks)
            let weight = ranks.GetValueOrDefault(entry.Key, int.MaxValue) switch { < 500 => 6, < 5000 => 4, _ => 1 }
            select ToExample(entry.Key, entry.Value, spoken.Contains(entry.Key) ? Math.Max(weight, 3) : weight);
        LetterToSoundTrainer.Train([.. examples], Options, language.Data.PathOf(SinhalaLanguage.ModelName));
    }

    private static Dictionary<string, int> Ranks(TrainingContext context, SinhalaLanguage language) =>
        PronouncingDictionary.ByFrequency(context.TextFile("si", Frequencies), language)
            .Index().ToDictionary(word => word.Item, word => word.Index);

    private static Dictionary<string, string[]> MendedReadings(Edition edition, SinhalaLanguage language, Dictionary<string, int> ranks)
    {
        // A word is often listed both with and without joiners. If either is held out, both are.
        var spellings = ReadDictionary(edition.Context, language).ToLookup(word => word.CleanText);
        bool IsLearned(string word) => spellings[word].Select(typed => typed.Split).DefaultIfEmpty(DataSplit.Of(word)).All(edition.Learns);
        var readings = spellings.Where(same => IsLearned(same.Key)).ToDictionary(same => same.Key, ChooseReading);
        var outsideTest = readings.Where(entry => spellings[entry.Key].All(typed => typed.Split != Split.Test))
            .Select(entry => (entry.Key, ToExample(entry.Key, entry.Value, 1)));
        var folds = new CrossValidation(edition.Context.Cache, [.. outsideTest], Options);

        var own = PronouncingDictionary.OwnReadings(edition.Context.OwnLists("Sinhala"), language);
        foreach (var (word, reading) in own.Where(entry => IsLearned(entry.Key)))
            readings[word] = reading;
        var suspects = new SinhalaReview(readings).Suspects(word => [.. SinhalaLanguage.Pronounce(word, folds.Without(word)).Symbols()]);
        suspects.RemoveAll(suspect => own.ContainsKey(suspect.Word));
        Suspect.Mend(readings, suspects, ranks, Path.Combine(edition.Context.Cache, "si-suspects.tsv"));
        return readings;
    }

    private static string[] WithShortEnd(string[] phones) => phones is [.. var rest, var last] ? [.. rest, last.TrimEnd('ː')] : phones;

    /// <summary>Of a word's readings, the one that most of its spellings share, and then the one nearest the rules.</summary>
    private static string[] ChooseReading(IGrouping<string, Headword> spellings)
    {
        var byRule = SinhalaRules.Read(SinhalaScript.SpellOut(spellings.Key));
        return spellings.SelectMany(word => word.Readings).GroupBy(phones => string.Join(' ', phones))
            .MaxBy(same => (same.Count(), same.First().Zip(byRule).Count(pair => pair.First == pair.Second.Phone.Symbol)))!.First();
    }

    private static Example ToExample(string word, string[] reading, int weight)
    {
        string letters = SinhalaScript.SpellOut(word);
        return new Example(SinhalaLanguage.Describe(letters, SinhalaRules.Read(letters)), reading, weight);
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
