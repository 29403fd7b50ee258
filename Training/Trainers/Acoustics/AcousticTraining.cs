using System.Globalization;
using System.Runtime.InteropServices;
using SapiVoices.Builder.Acoustics;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Trainers.Recordings;

namespace SapiVoices.Trainers.Acoustics;

/// <summary>
/// Trains the acoustic model that ships, and from it one that also hears the restricted recordings and stays in the cache.
/// </summary>
internal static class AcousticTraining
{
    private const int DefaultSteps = 16000, Width = 384;
    private const float LearningRate = 0.0015f;
    private const string SpeakersKind = "speakers";

    [TrainingTask("train-voices-1-acoustics", "Analyses and aligns the recordings, and trains the acoustic models [STEPS]")]
    public static void Train(TrainingContext context)
    {
        int steps = context.Arguments.Count > 0 ? int.Parse(context.Arguments[0], CultureInfo.InvariantCulture) : DefaultSteps;
        var clips = Corpus.Languages.SelectMany(new AlignedCorpus(context).Load).Where(clip => !clip.IsHeldOut)
            .ToLookup(clip => clip.Clip.Corpus.IsRestricted);
        var (model, pool, speakers) = (new AcousticModel(Width, Width, Width), new ExamplePool(), new ModelFileWriter(SpeakersKind, 1));
        foreach (bool restricted in (bool[])[false, true])
        {
            var slots = clips[restricted].GroupBy(clip => clip.Person.Slot)
                .Select(own => (Clips: own, Examples: pool.Add(model, own))).ToList();
            model.Train(pool.Draw, restricted ? steps / 5 : steps, restricted ? LearningRate / 2 : LearningRate, (done, error) =>
                Console.WriteLine($"acoustic model: {done:P0}, error {error:0.0000}"));
            model.Save(ModelPath(context, restricted));
            foreach (var (own, examples) in slots)
            {
                float[] blend = model.BlendOf(own.Key, own.First().Clip.Corpus.Language);
                var speaker = own.First().Person.Speaker;
                speakers.Add<float>(own.Key, [speaker.FormantScale, speaker.HighestHertz, speaker.Pitch, .. speaker.Timbre])
                    .Add<float>(own.Key + " spread", Spread.Measure(model, examples, blend).Ratios);
            }
        }

        speakers.Save(SpeakersPath(context));
    }

    public static string ModelPath(TrainingContext context, bool restricted) =>
        Path.Combine(restricted ? context.Cache : Path.Combine(context.VoiceData, VoiceLibrary.VoicesFolder), AcousticModel.FileName);

    /// <summary>A slot's first speaker as training measured them.</summary>
    public static (Speaker Speaker, Spread Spread) LoadSpeaker(TrainingContext context, string slot)
    {
        using var file = ModelFile.Open(SpeakersPath(context), SpeakersKind, 1);
        float[] values = file.Array<float>(slot).Span.ToArray();
        return (new Speaker(values[0], values[1], values[2], values[3..]), new Spread(file.Array<float>(slot + " spread").Span.ToArray()));
    }

    private static string SpeakersPath(TrainingContext context) => Path.Combine(context.Cache, "speakers.model");

    private sealed class ExamplePool
    {
        private readonly List<DiphoneExample> examples = [];
        private readonly List<double> cumulativeWeights = [];

        public List<DiphoneExample> Add(AcousticModel model, IGrouping<string, AlignedClip> clips)
        {
            var corpus = clips.First().Clip.Corpus;
            var slots = (model.SlotOf(clips.Key), model.SlotOf(AcousticModel.AccentOf(corpus.Language)));
            var standIns = StandIns.Of(corpus.Language);
            static bool TouchesEdge(DiphoneContext diphone) => diphone.First == Phone.Silence || diphone.Second == Phone.Silence;
            var own = clips
                .SelectMany(clip => DiphoneExamples.Cut(clip.Clip.Frames, standIns.Relabel(clip.Labels), clip.Person.Speaker, slots))
                .Where(example => !corpus.IsCutFromSentences || !TouchesEdge(example.Context))
                .ToList();
            Console.WriteLine($"{clips.Key}: {own.Count} diphones, {clips.First().Person.Speaker.Pitch:0} Hz");

            // An inventory needs its rare diphones as much as its common ones.
            var counts = own.CountBy(example => (example.Context.First, example.Context.Second)).ToDictionary();
            foreach (var (context, _, _, _) in own)
            {
                double weight = corpus.Weight * Math.Pow(10 + counts[(context.First, context.Second)], -0.35);
                cumulativeWeights.Add(cumulativeWeights.LastOrDefault() + weight);
            }

            examples.AddRange(own);
            return own;
        }

        public DiphoneExample Draw(Random random)
        {
            int found = CollectionsMarshal.AsSpan(cumulativeWeights).BinarySearch(random.NextDouble() * cumulativeWeights[^1]);
            return examples[found < 0 ? ~found : found];
        }
    }
}
