using System.Numerics.Tensors;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Builder.Acoustics;

/// <summary>Predicts the frames of any diphone from its two phones' features, the manner of saying it, and a blend of speakers.</summary>
internal sealed class AcousticModel
{
    public const string FileName = "acoustic.model";
    public const int MostSpeakers = 12;

    private const string FileKind = "acoustic model";
    private const int FormatVersion = 1;
    private const int InputWidth = FirstSpeaker + MostSpeakers, OutputWidth = 448;
    private const int FirstManner = 2 * PhoneFeatures.Size, FirstSpeaker = FirstManner + 4;

    /// <summary>This share of examples hides its speaker, which teaches a common voice and lets sounds pass between speakers.</summary>
    private const double AnonymousShare = 0.25;

    private readonly Network network;

    public AcousticModel(IReadOnlyList<string> speakers, params int[] hiddenWidths)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(speakers.Count, MostSpeakers);
        Speakers = speakers;
        network = new Network([InputWidth, .. hiddenWidths, OutputWidth], new Random(1));
    }

    /// <summary>The names of the slots that were trained. The others are free for a new speaker.</summary>
    public IReadOnlyList<string> Speakers { get; }

    public static AcousticModel Load(string path)
    {
        using var file = ModelFile.Open(path, FileKind, FormatVersion);
        var model = new AcousticModel(file.Text("speakers").Split(' '), file.Array<int>("widths").Span.ToArray());
        var stored = file.Array<Half>("weights").Span;
        if (stored.Length != model.network.Values.Sum(values => values.Length))
            throw file.Damaged("its weights do not match its layers");
        foreach (float[] values in model.network.Values)
        {
            TensorPrimitives.ConvertToSingle(stored[..values.Length], values);
            stored = stored[values.Length..];
        }

        return model;
    }

    public void Save(string path) => new ModelFileWriter(FileKind, FormatVersion)
        .Add("speakers", string.Join(' ', Speakers))
        .Add<int>("widths", [.. network.Widths.Skip(1).SkipLast(1)])
        .Add<Half>("weights", [.. network.Values.SelectMany(values => values).Select(value => (Half)value)])
        .Save(path);

    /// <summary>Trains on batches from <paramref name="draw"/>, reporting the share done and the recent error now and then.</summary>
    public void Train(Func<Random, DiphoneExample> draw, int steps, float learningRate, Action<float, float>? progress = null)
    {
        const int Reports = 20;
        var random = new Random(2);
        float recentError = 0;
        for (int step = 1; step <= steps; step++)
        {
            for (int row = 0; row < Network.Batch; row++)
            {
                var example = draw(random);
                Describe(example.Context, network.Input(row));
                network.Input(row)[FirstSpeaker + example.Speaker] = random.NextDouble() < AnonymousShare ? 0 : 1;
                network.Target(row).Clear();
                TensorPrimitives.ConvertToSingle(example.Coded, network.Target(row));
            }

            float done = (float)step / steps, error = network.Learn(learningRate * Math.Min(30 * done, 1.01f - done));
            recentError += (error - recentError) / Math.Min(step, 100);
            if (step * Reports / steps != (step - 1) * Reports / steps)
                progress?.Invoke(done, recentError);
        }
    }

    /// <summary>Each diphone's frames, coded by <see cref="DiphoneCoding"/>. <paramref name="speakers"/> weighs each slot.</summary>
    public IEnumerable<float[]> Predict(IEnumerable<DiphoneContext> diphones, float[] speakers)
    {
        foreach (var batch in diphones.Chunk(Network.Batch))
        {
            for (int row = 0; row < batch.Length; row++)
            {
                Describe(batch[row], network.Input(row));
                speakers.CopyTo(network.Input(row)[FirstSpeaker..]);
            }

            network.Predict();
            foreach (float[] coded in Enumerable.Range(0, batch.Length).Select(row => network.Output(row)[..DiphoneCoding.Size].ToArray()).ToList())
                yield return coded;
        }
    }

    private static void Describe(DiphoneContext diphone, Span<float> input)
    {
        input.Clear();
        PhoneFeatures.Write(diphone.First, input);
        PhoneFeatures.Write(diphone.Second, input[PhoneFeatures.Size..]);
        input[FirstManner] = MathF.Log(diphone.FirstSeconds / 0.04f);
        input[FirstManner + 1] = MathF.Log(diphone.SecondSeconds / 0.04f);
        input[FirstManner + 2] = diphone.Semitones / 6;
        input[FirstManner + 3] = diphone.Decibels / 10;
    }
}
