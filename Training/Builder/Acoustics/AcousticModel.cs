using System.Numerics.Tensors;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Builder.Acoustics;

/// <summary>Predicts the frames of any diphone from its two phones' features, the manner of saying it, and a blend of slots.</summary>
internal sealed class AcousticModel
{
    public const string FileName = "acoustic.model";

    private const string FileKind = "acoustic model";
    private const int FormatVersion = 2;
    private const int MostSlots = 38, FirstManner = 2 * PhoneFeatures.Size, FirstSlot = FirstManner + 4;
    private const int InputWidth = (FirstSlot + MostSlots + 5) / 6 * 6, OutputWidth = 704;

    /// <summary>This share of examples hides its speaker, and as many their accent, which lets sounds pass between speakers.</summary>
    private const double AnonymousShare = 0.2;

    private readonly Network network;
    private readonly List<string> slots = [];

    public AcousticModel(params int[] hiddenWidths) => network = new Network([InputWidth, .. hiddenWidths, OutputWidth], new Random(1));

    /// <summary>The name of the slot that all speakers of a language share.</summary>
    public static string AccentOf(string language) => language + "-accent";

    public static AcousticModel Load(string path)
    {
        using var file = ModelFile.Open(path, FileKind, FormatVersion);
        var model = new AcousticModel(file.Array<int>("widths").Span.ToArray());
        model.slots.AddRange(file.Text("speakers").Split(' '));
        var stored = file.Array<Half>("weights").Span;
        if (stored.Length != model.network.Values.Sum(values => values.Length) || model.slots.Count > MostSlots)
            throw file.Damaged("its weights do not match its layers");
        foreach (float[] values in model.network.Values)
        {
            TensorPrimitives.ConvertToSingle(stored[..values.Length], values);
            stored = stored[values.Length..];
        }

        return model;
    }

    public void Save(string path) => new ModelFileWriter(FileKind, FormatVersion)
        .Add("speakers", string.Join(' ', slots))
        .Add<int>("widths", [.. network.Widths.Skip(1).SkipLast(1)])
        .Add<Half>("weights", [.. network.Values.SelectMany(values => values).Select(value => (Half)value)])
        .Save(path);

    public bool Knows(string slot) => slots.Contains(slot);

    /// <summary>The place of a speaker or an accent. A new one starts as the common voice.</summary>
    public int SlotOf(string name)
    {
        if (!Knows(name))
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(slots.Count, MostSlots);
            network.Forget(FirstSlot + slots.Count);
            slots.Add(name);
        }

        return slots.IndexOf(name);
    }

    /// <summary>The weight of every slot, from those of some.</summary>
    public float[] Blend(params IEnumerable<(string Slot, float Weight)> shares)
    {
        float[] weights = new float[MostSlots];
        foreach (var (slot, weight) in shares)
            weights[Knows(slot) ? SlotOf(slot) : throw new ArgumentException($"The acoustic model has no slot '{slot}'.")] = weight;
        return weights;
    }

    /// <summary>One speaker in one language's accent, as the model is trained on them.</summary>
    public float[] BlendOf(string speaker, string language) => Blend((speaker, 1), (AccentOf(language), 1));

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
                network.Input(row)[FirstSlot + example.Speaker] = random.NextDouble() < AnonymousShare ? 0 : 1;
                network.Input(row)[FirstSlot + example.Accent] = random.NextDouble() < AnonymousShare ? 0 : 1;
                network.Target(row).Clear();
                TensorPrimitives.ConvertToSingle(example.Coded, network.Target(row));
            }

            float done = (float)step / steps, error = network.Learn(learningRate * Math.Min(30 * done, 1.01f - done));
            recentError += (error - recentError) / Math.Min(step, 100);
            if (step * Reports / steps != (step - 1) * Reports / steps)
                progress?.Invoke(done, recentError);
        }
    }

    /// <summary>Each diphone's frames, coded by <see cref="DiphoneCoding"/>, in a <see cref="Blend"/> of its own.</summary>
    public IEnumerable<float[]> Predict(IEnumerable<(DiphoneContext Context, float[] Blend)> diphones)
    {
        foreach (var batch in diphones.Chunk(Network.Batch))
        {
            for (int row = 0; row < batch.Length; row++)
            {
                Describe(batch[row].Context, network.Input(row));
                batch[row].Blend.CopyTo(network.Input(row)[FirstSlot..]);
            }

            network.Predict();
            float[][] predicted = [.. Enumerable.Range(0, batch.Length).Select(row => network.Output(row)[..DiphoneCoding.Size].ToArray())];
            foreach (float[] coded in predicted)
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
