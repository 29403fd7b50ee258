using SapiVoices.Frontend.Languages.Thai;
using SapiVoices.Frontend.Segmentation;
using SapiVoices.Frontend.Storage;
using SapiVoices.Trainers.Segmentation;

namespace SapiVoices.Trainers.Thai;

internal static class ThaiTraining
{
    private const int Epochs = 8;

    [TrainingTask("train-th-syllables", "Fits the Thai pronunciation model")]
    public static void Train(TrainingContext context) => Fit(Edition.Shipped(context));

    /// <summary>The twins of both Thai models.</summary>
    public static Edition Twin(TrainingContext context)
    {
        var twin = Edition.Twin(context, "th");
        twin.Ensure("th", ThaiPronouncer.FileName, Fit);
        twin.Ensure("th", SegmentationWeights.FileName, SegmentationTasks.FitThai);
        return twin;
    }

    private static void Fit(Edition edition)
    {
        var examples = ThaiExamples.Gather(edition);
        var (cuts, sounds, random) = (new CutLearner(), new SoundLearner(), new Random(1));
        for (int epoch = 1; epoch <= Epochs; epoch++)
        {
            Console.WriteLine($"Epoch {epoch} of {Epochs}, {examples.Length} examples");
            random.Shuffle(examples);
            foreach (var example in examples)
            {
                cuts.Learn(example);
                if (example.HasSounds)
                    sounds.Learn(example);
            }
        }

        var file = new ModelFileWriter(ThaiPronouncer.FileKind, ThaiPronouncer.FileVersion);
        cuts.Weights.Write(file, ThaiPronouncer.CutsSection);
        sounds.Weights.Write(file, ThaiPronouncer.SoundsSection);
        file.Save(edition.PathOf("th", ThaiPronouncer.FileName));
    }
}
