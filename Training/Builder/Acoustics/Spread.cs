using System.Numerics.Tensors;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using static SapiVoices.Synth.Inventories.SpectralFrame;

namespace SapiVoices.Builder.Acoustics;

/// <summary>
/// How much more each mel-cepstral coefficient varies in a speaker's sonorants than in the model's rendering of them.
/// Averaging flattens the formants by that much.
/// </summary>
internal sealed record Spread(float[] Ratios)
{
    /// <summary>Finer detail than the model can tell from chance would be blown up into noise.</summary>
    private const float MostRatio = 2;

    private const int MostExamples = 4000;

    public static Spread Measure(AcousticModel model, IReadOnlyList<DiphoneExample> examples, float[] blend)
    {
        var sample = examples.Where((_, index) => index % (examples.Count / MostExamples + 1) == 0).ToList();
        var (said, rendered) = (new List<float[]>(), new List<float[]>());
        foreach (var (example, coded) in sample.Zip(model.Predict(sample.Select(example => (example.Context, blend)))))
        {
            if (example.Context.Second.Manner < Manner.Nasal)
                continue;
            float[] real = [.. example.Coded.Select((value, index) => Half.IsNaN(value) ? coded[index] : (float)value)];
            said.Add(Cepstrum(DiphoneCoding.Decode(real, 2 * DiphoneCoding.FramesPerHalf - 1)));
            rendered.Add(Cepstrum(DiphoneCoding.Decode(coded, 2 * DiphoneCoding.FramesPerHalf - 1)));
        }

        static float Deviation(List<float[]> cepstra, int order) =>
            TensorPrimitives.StdDev<float>([0, .. cepstra.Select(row => row[order])]);
        return new Spread(
            [.. Enumerable.Range(0, Knots)
                .Select(order => Math.Clamp(Deviation(said, order) / (Deviation(rendered, order) + 1e-3f), 1, MostRatio))]);
    }

    /// <summary>
    /// Takes a frame, less the speaker's mean, a share of the way to so many times the speaker's own deviation. Level and tilt stay.
    /// </summary>
    public void Restore(Span<float> frame, float times, float share)
    {
        float[] cepstrum = Cepstrum(frame);
        for (int order = 2; order < Knots; order++)
            cepstrum[order] *= float.Lerp(1, times * Ratios[order], share);
        Envelope.FromCepstrum(cepstrum, frame);
    }

    private static float[] Cepstrum(ReadOnlySpan<float> frame)
    {
        float[] cepstrum = new float[Knots];
        Envelope.ToCepstrum(frame, cepstrum);
        return cepstrum;
    }
}
