using System.Globalization;
using System.Runtime.InteropServices;
using SapiVoices.Builder.Acoustics;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers.Acoustics;

/// <summary>Trains one acoustic model on all the corpora.</summary>
internal static class AcousticTraining
{
    private const int DefaultSteps = 16000, DefaultWidth = 384;
    private const string SpeakersKind = "speakers";

    public static string ModelPath(TrainingContext context) => Path.Combine(context.VoiceData, VoiceLibrary.VoicesFolder, AcousticModel.FileName);

    [TrainingTask("train-voices-1-acoustics", "Analyses and aligns the recordings, and trains the acoustic model [STEPS [WIDTH]]")]
    public static void Train(TrainingContext context)
    {
        int Argument(int index, int otherwise) => index < context.Arguments.Count ? int.Parse(context.Arguments[index], CultureInfo.InvariantCulture) : otherwise;
        var corpora = new AlignedCorpus(context);
        var speakers = Corpus.All.SelectMany(corpora.Speakers).ToList();
        var (examples, cumulativeWeights) = (new List<DiphoneExample>(), new List<double>());
        foreach (var (slot, speaker) in speakers.Index())
        {
            var own = corpora.Labelled(speaker).Where(clip => !speaker.Corpus.IsHeldOut(clip.Clip.Id))
                .SelectMany(clip => DiphoneExamples.Cut(clip.Clip.Frames, clip.Labels, speaker.Speaker, slot))
                .Where(example => !speaker.Corpus.IsCutFromSentences || !TouchesEdge(example.Context)).ToList();
            Console.WriteLine($"{speaker.Name}: {own.Count} diphones, {speaker.Speaker.Pitch:0} Hz");

            // An inventory needs its rare diphones as much as its common ones.
            var counts = own.CountBy(example => (example.Context.First, example.Context.Second)).ToDictionary();
            foreach (var example in own)
                cumulativeWeights.Add(cumulativeWeights.LastOrDefault() + speaker.Corpus.Weight * Math.Pow(10 + counts[(example.Context.First, example.Context.Second)], -0.35));
            examples.AddRange(own);
        }

        DiphoneExample Draw(Random random)
        {
            int found = CollectionsMarshal.AsSpan(cumulativeWeights).BinarySearch(random.NextDouble() * cumulativeWeights[^1]);
            return examples[found < 0 ? ~found : found];
        }

        int width = Argument(1, DefaultWidth);
        var model = new AcousticModel(speakers.ConvertAll(speaker => speaker.Name), width, width, width);
        model.Train(Draw, Argument(0, DefaultSteps), 0.0015f, (done, error) => Console.WriteLine($"acoustic model: {done:P0}, error {error:0.0000}"));
        model.Save(ModelPath(context));
        SaveSpeakers(context, speakers);
    }

    /// <summary>A speaker as training measured them.</summary>
    public static Speaker LoadSpeaker(TrainingContext context, string name)
    {
        using var file = ModelFile.Open(SpeakersPath(context), SpeakersKind, 1);
        float[] values = file.Array<float>(name).Span.ToArray();
        return new Speaker(values[0], values[1], values[2], values[3..]);
    }

    private static string SpeakersPath(TrainingContext context) => Path.Combine(context.Cache, "speakers.model");

    private static bool TouchesEdge(DiphoneContext diphone) => diphone.First == Phone.Silence || diphone.Second == Phone.Silence;

    private static void SaveSpeakers(TrainingContext context, List<SpeakerClips> speakers)
    {
        var file = new ModelFileWriter(SpeakersKind, 1);
        foreach (var (name, _, speaker, _) in speakers)
            file.Add<float>(name, [speaker.FormantScale, speaker.HighestHertz, speaker.Pitch, .. speaker.Timbre]);
        file.Save(SpeakersPath(context));
    }
}
