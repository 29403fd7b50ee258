using System.Numerics;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Inventories;
using static SapiVoices.Builder.Alignment.AlignmentFeatures;

namespace SapiVoices.Builder.Alignment;

/// <summary>One diagonal Gaussian over <see cref="AlignmentFeatures"/>.</summary>
internal sealed class Gaussian(float[] mean, float[] variance)
{
    private readonly float[] halfPrecision = Array.ConvertAll(variance, value => 0.5f / value);
    private readonly float constant = -0.5f * variance.Sum(MathF.Log);

    public float[] Mean => mean;

    public float[] Variance => variance;

    public float LogLikelihood(ReadOnlySpan<float> features)
    {
        var sum = Vector<float>.Zero;
        for (int k = 0; k < Size; k += Vector<float>.Count)
        {
            var difference = new Vector<float>(features[k..]) - new Vector<float>(mean, k);
            sum += difference * difference * new Vector<float>(halfPrecision, k);
        }

        return constant - Vector.Sum(sum);
    }
}

/// <summary>Three states for each phone. A phone that was never heard borrows those of its nearest.</summary>
internal sealed class PhoneModels(PhoneSet phones, Gaussian[] states)
{
    public const int StatesPerPhone = 3;
    public const string FileName = "aligner.model";

    private const string FileKind = "phone aligner";
    private const int FormatVersion = 1;

    public static PhoneModels Load(string path)
    {
        using var file = ModelFile.Open(path, FileKind, FormatVersion);
        var phones = PhoneSet.Parse(file.Text("phones")) ?? throw file.Damaged("its phones cannot be read");
        float[][] rows = [.. file.Array<float>("states").Span.ToArray().Chunk(2 * Size)];
        if (rows.Length != phones.Phones.Count * StatesPerPhone || rows[^1].Length != 2 * Size)
            throw file.Damaged("its states do not match its phones");
        return new PhoneModels(phones, Array.ConvertAll(rows, row => new Gaussian(row[..Size], row[Size..])));
    }

    public Gaussian State(Phone phone, int state) => states[phones.IndexOfNearest(phone) * StatesPerPhone + state];

    public void Save(string path) => new ModelFileWriter(FileKind, FormatVersion)
        .Add("phones", phones.ToString())
        .Add<float>("states", [.. states.SelectMany(state => state.Mean.Concat(state.Variance))])
        .Save(path);
}
