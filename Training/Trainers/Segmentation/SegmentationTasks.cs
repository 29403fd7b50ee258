using SapiVoices.Frontend.Languages.Khmer;
using SapiVoices.Frontend.Segmentation;
using SapiVoices.Frontend.Storage;
using SapiVoices.Trainers.Khmer;
using SapiVoices.Trainers.Thai;

namespace SapiVoices.Trainers.Segmentation;

internal static class SegmentationTasks
{
    [TrainingTask("train-km-words", "Fits the Khmer word segmenter")]
    public static void TrainKhmer(TrainingContext context) => FitKhmer(Edition.Shipped(context));

    [TrainingTask("train-th-words", "Fits the Thai word segmenter")]
    public static void TrainThai(TrainingContext context) => FitThai(Edition.Shipped(context));

    [TrainingTask("evaluate-km-words", "Compares a twin of the Khmer segmenter with longest and maximal matching")]
    public static void EvaluateKhmer(TrainingContext context)
    {
        var twin = Edition.Twin(context, "km");
        twin.Ensure("km", KhmerLanguage.ModelName, KhmerTasks.Fit);
        twin.Ensure("km", SegmentationWeights.FileName, FitKhmer);
        Evaluate(SegmentationSources.Khmer(twin), "lexicon-google.tsv");
    }

    [TrainingTask("evaluate-th-words", "Compares a twin of the Thai segmenter with longest and maximal matching")]
    public static void EvaluateThai(TrainingContext context) =>
        Evaluate(SegmentationSources.Thai(ThaiTraining.Twin(context)), "words-pythainlp.txt");

    public static void FitKhmer(Edition edition) => Fit(SegmentationSources.Khmer(edition));

    public static void FitThai(Edition edition) => Fit(SegmentationSources.Thai(edition));

    private static void Fit(SegmentationSources sources)
    {
        var sentences = Enum.GetValues<Split>().Where(sources.Edition.Learns).SelectMany(sources.Sentences);
        new SegmentationTrainer(sources, sentences).Train().Save(sources.Language.Data.PathOf(SegmentationWeights.FileName));
    }

    private static void Evaluate(SegmentationSources sources, string wordList)
    {
        var list = new Vocabulary(sources, [wordList]);
        var model = Model(sources, sources.Language.Data);
        var heldOut = ($"{sources.Edition.Scored} split", sources.Sentences(sources.Edition.Scored!.Value));
        Console.WriteLine($"Word F1 over runs of letters; matching uses {wordList}");
        foreach (var (name, lines) in sources.OtherCorpora.Select(file => (file, sources.Lines(file))).Prepend(heldOut))
        {
            var runs = sources.Runs(lines);
            Console.Write($"{name,-36} longest {Matched(runs, Matching.Longest):F1}  maximal {Matched(runs, Matching.Maximal):F1}");
            Console.WriteLine($"  model {SegmentedText.F1(runs, model):F1}, which finds {SegmentedText.BoundaryRecall(runs, model):F1}% of boundaries");
        }

        double Matched(List<string[]> runs, Matching method) =>
            SegmentedText.F1(runs, text => WordMatcher.Match(text, sources.Clusters.Edges(text), list, method).Select(word => word.End));
    }

    private static Func<string, IEnumerable<int>> Model(SegmentationSources sources, DataFolder folder)
    {
        var file = SegmentationWeights.Open(folder);
        return text => SegmentationWeights.In(file).Segment(text, sources.Clusters.Edges(text)).Select(word => word.End);
    }
}
