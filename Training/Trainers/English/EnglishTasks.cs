using SapiVoices.Frontend.Languages.English;
using SapiVoices.Frontend.Storage;
using SapiVoices.Trainers.LetterToSound;

namespace SapiVoices.Trainers.English;

internal static class EnglishTasks
{
    private static readonly LetterToSoundOptions Options = new()
    {
        Slots = 1_200_000,
        LongestChunk = 2,
        LeastLabelWeight = 10,
        BeamWidth = 4,
        Passes = 6,
        Margin = 60,
        SymbolClass = symbol => symbol[0] switch { 'ˈ' => 1, 'ˌ' => 2, _ => EnglishSounds.IsVowel(symbol) ? 3 : 0 },
    };

    [TrainingTask("train-en-lexicon", "Compiles CMUdict, which npm fetches")]
    public static void CompileLexicon(TrainingContext context)
    {
        // Possessives are made by rule, so that an acronym's follows the acronym.
        var dictionary = CmuDictionary.Read(context.Cache);
        var readings = dictionary
            .Where(word => !(word.Key.EndsWith("'s", StringComparison.Ordinal) && dictionary.Contains(word.Key[..^2])) && word.Key[^1] != '\'')
            .Where(word => Math.Max(word.Key.Length, word.First().Length) <= EnglishLexicon.LongestEntry)
            .ToDictionary(word => word.Key, word => word.First());
        EnglishLexiconWriter.Write(readings, Folder(context).PathOf(EnglishLexicon.FileName));

        var lexicon = new EnglishLexicon(Folder(context));
        if (readings.Keys.FirstOrDefault(word => lexicon.Find(word) != string.Join(' ', readings[word])) is { } lost)
            throw new VoiceDataException($"'{lost}' does not read back from the compiled lexicon.");
        Console.WriteLine($"Compiled {readings.Count} words.");
    }

    [TrainingTask("train-en-letters", "Fits English letter-to-sound to CMUdict")]
    public static void Train(TrainingContext context) => Fit(Edition.Shipped(context));

    [TrainingTask("evaluate-en-letters", "Scores a twin's reading of unlisted English words")]
    public static void Evaluate(TrainingContext context)
    {
        var twin = Edition.Twin(context, "en");
        twin.Ensure("en", EnglishReader.ModelName, Fit);
        File.Copy(Folder(context).PathOf(EnglishLexicon.FileName), twin.PathOf("en", EnglishLexicon.FileName), overwrite: true);
        var reader = new EnglishReader(twin.VoiceData.Subfolder("en"));
        var words = Words(context, split => split == twin.Scored);
        Report("The model alone", words, reader.ReadByModel);
        Report("Known stems and compounds, then the model", words, reader.ReadUnlisted);
    }

    private static void Fit(Edition edition) => LetterToSoundTrainer.Train(
        [.. Words(edition.Context, edition.Learns).Select(word => new Example(EnglishReader.Describe(word.Text), word.Readings[0]))],
        Options,
        edition.PathOf("en", EnglishReader.ModelName));

    private static void Report(string title, List<Headword> words, Func<string, string> read)
    {
        static string[] Unstressed(string[] symbols) => Array.ConvertAll(symbols, symbol => symbol.TrimStart('ˈ', 'ˌ').Replace('ʌ', 'ə').Replace('ɝ', 'ɚ'));

        var readings = words.ToDictionary(word => word.Text, word => read(word.Text).Split(' '));
        PronouncingDictionary.Report($"{title}, with stress", words, word => readings[word]);
        PronouncingDictionary.Report(
            $"{title}, phones only",
            words.Select(word => word with { Readings = Array.ConvertAll(word.Readings, Unstressed) }),
            word => Unstressed(readings[word]));
    }

    private static List<Headword> Words(TrainingContext context, Func<Split, bool> isWanted) =>
    [
        .. CmuDictionary.Read(context.Cache).Where(word => word.Key.Length > 1 && !word.Key.Contains('\''))
            .Select(word => new Headword(word.Key, word.Key, [.. word])).Where(word => isWanted(word.Split)),
    ];

    private static DataFolder Folder(TrainingContext context) => new DataFolder(context.VoiceData).Subfolder("en");
}
