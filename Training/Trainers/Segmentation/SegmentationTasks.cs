using SapiVoices.Frontend.Segmentation;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers.Segmentation;

internal static class SegmentationTasks
{
    [TrainingTask("train-km-words", "Fits the Khmer word segmenter; 'development' only tries it out")]
    public static void TrainKhmer(TrainingContext context) => Train(SegmentationSources.Khmer(context));

    [TrainingTask("train-th-words", "Fits the Thai word segmenter; 'development' only tries it out")]
    public static void TrainThai(TrainingContext context) => Train(SegmentationSources.Thai(context));

    [TrainingTask("evaluate-km-words", "Compares the Khmer segmenter with longest and maximal matching")]
    public static void EvaluateKhmer(TrainingContext context) => Evaluate(SegmentationSources.Khmer(context), "lexicon-google.tsv");

    [TrainingTask("evaluate-th-words", "Compares the Thai segmenter with longest and maximal matching")]
    public static void EvaluateThai(TrainingContext context) => Evaluate(SegmentationSources.Thai(context), "words-pythainlp.txt");

    private static void Train(SegmentationSources sources)
    {
        bool trial = sources.Context.Arguments.Contains("development");
        var sentences = sources.Sentences(Split.Train).Concat(trial ? [] : sources.Sentences(Split.Development));
        string path = trial ? Path.Combine(sources.Context.Cache, SegmentationWeights.FileName) : sources.Language.Data.PathOf(SegmentationWeights.FileName);
        new SegmentationTrainer(sources, sentences).Train().Save(path);
        if (trial)
            Console.WriteLine($"development F1 {SegmentedText.F1(sources.Runs(sources.Sentences(Split.Development)), Model(sources, new(sources.Context.Cache))):F2}");
    }

    private static void Evaluate(SegmentationSources sources, string wordList)
    {
        var list = new Vocabulary(sources, [wordList]);
        var model = Model(sources, sources.Language.Data);
        Console.WriteLine($"Word F1 over runs of letters; matching uses {wordList}");
        foreach (var (name, lines) in sources.OtherCorpora.Select(file => (file, sources.Lines(file))).Prepend(("test split", sources.Sentences(Split.Test))))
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
