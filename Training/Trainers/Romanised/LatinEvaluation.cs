using SapiVoices.Frontend.Romanised;
using SapiVoices.Trainers.LetterToSound;

namespace SapiVoices.Trainers.Romanised;

internal static class LatinEvaluation
{
    private const int WritersOfEachSentence = 5;

    [TrainingTask("evaluate-si-latin", "Scores twins of the models for Sinhala typed in Latin letters")]
    public static void EvaluateSinhala(TrainingContext context) => Evaluate(LatinSources.Sinhala, Edition.Twin(context, "si"));

    [TrainingTask("evaluate-mk-latin", "Scores twins of the models for Macedonian typed in Latin letters")]
    public static void EvaluateMacedonian(TrainingContext context) => Evaluate(LatinSources.Macedonian, Edition.Twin(context, "mk"));

    private static void Evaluate(Func<Edition, LatinSources> sourcesOf, Edition twin)
    {
        var sources = sourcesOf(twin);
        twin.Ensure(sources.Language.Code, LatinSpelling.RecogniserName, _ => LatinTraining.FitRecogniser(sources));
        twin.Ensure(sources.Language.Code, LatinSpelling.RestorerName, _ => LatinTraining.FitRestorer(sources));

        var programs = InterfaceText.Read(twin.Context.Cache, twin.Scored!.Value).ToLookup(text => text.Count(' '.Equals) < 2);
        Report(sources, "English sentences stay English", sources.EnglishSentences(split => split == twin.Scored), isOwn: false);
        Report(sources, "Programs' messages stay English", [.. programs[false]], isOwn: false);
        Report(sources, "Labels of one or two words stay English", [.. programs[true]], isOwn: false);

        var random = new Random(2);
        var speaker = sourcesOf(Edition.Shipped(twin.Context)).Language;
        foreach (var (file, sentences) in sources.OwnSentences(split => split == twin.Scored))
        {
            var typings = sentences.SelectMany(sentence => Enumerable.Repeat(sentence, WritersOfEachSentence))
                .Select(sentence => sources.Type(sentence, sources.NewTypist(random)));
            Report(sources, $"Typings of {file} are recognised", [.. typings], isOwn: true);

            var words = sentences.SelectMany(sources.Words)
                .Select(word => (Written: word, Restored: sources.Spelling.ToScript(sources.NewTypist(random).Type(word)) ?? "")).ToList();
            int alike = words.Count(word => Sounds(word.Written).SequenceEqual(Sounds(word.Restored)));
            Console.WriteLine($"  of their {words.Count} words, {100.0 * alike / words.Count:F1}% get the phones of the original.");
        }

        IEnumerable<string> Sounds(string word) =>
            word == "" ? [] : speaker.Pronounce(PronouncingDictionary.Clean(word, speaker)).Symbols();
    }

    private static void Report(LatinSources sources, string title, List<string> texts, bool isOwn)
    {
        // English must be left wholly alone, and the language must have most of its words restored.
        var misses = texts.FindAll(text => RomanisedText.OwnWords(text, sources.Spelling, isCertain: false).Count is var own
            && (isOwn ? 2 * own <= LatinWords.In(text).Count : own > 0));
        Console.WriteLine($"{title}: {100.0 - (100.0 * misses.Count / texts.Count):F2}% of {texts.Count}.");
        if (sources.Edition.Scored == Split.Development)
            Console.WriteLine($"  missed: {string.Join(" | ", misses.Distinct().Take(40))}");
    }
}
