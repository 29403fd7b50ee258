using SapiVoices.Frontend.Languages.Thai;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers.Thai;

internal static class ThaiTraining
{
    private const int Epochs = 8;

    [TrainingTask("train-th-syllables", "Fits the Thai pronunciation model to all but the test words; 'development' holds those words out too and scores them")]
    public static void Train(TrainingContext context)
    {
        if (!context.Arguments.Contains("development"))
        {
            Fit(ThaiExamples.Gather(context, split => split != Split.Test), new DataFolder(context.VoiceData).Subfolder("th"));
            return;
        }

        var scratch = new DataFolder(context.Cache);
        Fit(ThaiExamples.Gather(context, split => split == Split.Train), scratch);
        ThaiEvaluation.Report("Wiktionary, development", ThaiLexicon.Wiktionary2022(context).FindAll(entry => entry.Split == Split.Development), ThaiPronouncer.Open(scratch));
    }

    private static void Fit(ThaiExample[] examples, DataFolder output)
    {
        var (cuts, sounds, random) = (new CutLearner(), new SoundLearner(), new Random(1));
        for (int epoch = 1; epoch <= Epochs; epoch++)
        {
            Console.WriteLine($"Epoch {epoch} of {Epochs}, {examples.Length} examples");
            random.Shuffle(examples);
            foreach (var example in examples)
            {
                cuts.Learn(example);
                sounds.Learn(example);
            }
        }

        var file = new ModelFileWriter(ThaiPronouncer.FileKind, ThaiPronouncer.FileVersion);
        cuts.Weights.Write(file, ThaiPronouncer.CutsSection);
        sounds.Weights.Write(file, ThaiPronouncer.SoundsSection);
        file.Save(output.PathOf(ThaiPronouncer.FileName));
    }
}
