using System.Numerics.Tensors;
using SapiVoices.Builder.Analysis;
using SapiVoices.Builder.Audio;
using SapiVoices.Synth.Inventories;

namespace SapiVoices.Trainers.Building;

internal static class SoundDistance
{
    private const float HighestHertz = 7000, RangeDecibels = 25;

    /// <summary>The mean difference in dB between the envelopes of two sounds, once one is stretched evenly to the other's length. Pauses do not count.</summary>
    public static double Between(Recording sound, Recording reference)
    {
        SpeechFrames frames = SpeechFrames.Analyze(sound), wanted = SpeechFrames.Analyze(reference);
        int knots = (int)SpectralFrame.KnotAt(HighestHertz);
        float[] one = new float[SpectralFrame.Size], other = new float[SpectralFrame.Size];
        return Enumerable.Range(0, wanted.Count).Where(i => wanted.Loudness[i] > wanted.SpeechLevel - RangeDecibels).Average(i =>
        {
            frames.Decode((int)Math.Round((double)i * frames.Count / wanted.Count), one);
            wanted.Decode(i, other);
            return TensorPrimitives.Distance<float>(one.AsSpan(0, knots), other.AsSpan(0, knots)) / Math.Sqrt(knots);
        });
    }
}
