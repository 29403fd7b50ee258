using SapiVoices.Frontend.Romanised;
using SapiVoices.Frontend.Storage;
using SapiVoices.Trainers.Learning;
using SapiVoices.Trainers.LetterToSound;

namespace SapiVoices.Trainers.Romanised;

/// <summary>Fits the two models of a <see cref="LatinSpelling"/> to words that made-up writers have typed.</summary>
internal static class LatinTraining
{
    private const int RecogniserSlots = 400_000;
    private const int Lessons = 4_000_000;
    private const float LearningRate = 0.06f;

    /// <summary>Rare words are drawn more often than their share, since they teach what unseen words look like.</summary>
    private const double Flattening = 0.7;

    private const int RestoredWords = 30_000;
    private const int MostWriters = 150;

    private static readonly LetterToSoundOptions Restoring = new()
    {
        Slots = 900_000,
        LongestChunk = 2,
        LeastLabelWeight = 4,
        BeamWidth = 3,
        Passes = 5,
    };

    [TrainingTask("train-si-latin", "Fits the models that recognise and restore Sinhala typed in Latin letters")]
    public static void TrainSinhala(TrainingContext context) => Fit(LatinSources.Sinhala(Edition.Shipped(context)));

    [TrainingTask("train-mk-latin", "Fits the models that recognise and restore Macedonian typed in Latin letters")]
    public static void TrainMacedonian(TrainingContext context) => Fit(LatinSources.Macedonian(Edition.Shipped(context)));

    /// <summary>Logistic regression, on as many English words as own ones.</summary>
    public static void FitRecogniser(LatinSources sources)
    {
        var random = new Random(1);
        var (own, english) = (Sampler(sources.OwnWords(), random), Sampler(sources.EnglishWords(), random));
        var weights = new AveragedPerceptron(RecogniserSlots);
        Span<uint> buffer = stackalloc uint[LatinSpelling.MostFeatures];
        var typists = Typists(sources, random);
        for (int lesson = 0; lesson < Lessons; lesson++)
        {
            bool isOwn = lesson % 2 == 0;
            string word = isOwn ? typists().Type(own()) : english();
            var features = LatinSpelling.Features(word.AsSpan(0, Math.Min(word.Length, LatinSpelling.LongestWord)), buffer);
            float error = (isOwn ? 1 : 0) - (1 / (1 + MathF.Exp(-weights.Sum(features))));
            weights.Update(features, LearningRate * error);
            weights.NextExample();
        }

        var file = new ModelFileWriter(LatinSpelling.RecogniserKind, LatinSpelling.RecogniserVersion);
        weights.Write(file);
        file.Save(sources.Language.Data.PathOf(LatinSpelling.RecogniserName));
    }

    /// <summary>A frequent word is typed by more writers, so that it wins wherever two words are typed alike.</summary>
    public static void FitRestorer(LatinSources sources)
    {
        var typists = Typists(sources, new Random(1));
        var examples =
            from word in sources.OwnWords().OrderByDescending(word => word.Value).Take(RestoredWords)
            let writers = (int)Math.Clamp(Math.Pow(word.Value * 4e5, Flattening), 1, MostWriters)
            from typed in Enumerable.Range(0, writers).Select(_ => typists().Type(word.Key)).CountBy(typed => typed)
            where typed.Key.Length > 0
            select new Example(LatinSpelling.Describe(typed.Key), sources.Spelling.Symbols(word.Key), typed.Value);
        LetterToSoundTrainer.Train([.. examples], Restoring, sources.Language.Data.PathOf(LatinSpelling.RestorerName));
    }

    private static void Fit(LatinSources sources)
    {
        FitRecogniser(sources);
        FitRestorer(sources);
    }

    private static Func<Typist> Typists(LatinSources sources, Random random)
    {
        Typist[] typists = [.. Enumerable.Range(0, 1000).Select(_ => sources.NewTypist(random))];
        return () => typists[random.Next(typists.Length)];
    }

    private static Func<string> Sampler(Dictionary<string, double> shares, Random random)
    {
        string[] words = [.. shares.Keys];
        double total = 0;
        double[] limits = [.. shares.Values.Select(share => total += Math.Pow(share, Flattening))];
        return () => words[Array.BinarySearch(limits, random.NextDouble() * total) is var at && at < 0 ? ~at : at];
    }
}
