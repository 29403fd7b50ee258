using SapiVoices.Builder.Analysis;
using SapiVoices.Synth.Inventories;

namespace SapiVoices.Builder.Alignment;

/// <summary>What the aligner sees of each frame: coarse cepstra and voicing, and how fast they change.</summary>
internal static class AlignmentFeatures
{
    public const int Size = 2 * Static;

    private const int Static = 16;

    public static float[] Of(SpeechFrames frames, Speaker speaker)
    {
        float[] features = new float[frames.Count * Size];
        Span<float> frame = stackalloc float[SpectralFrame.Size];
        for (int i = 0; i < frames.Count; i++)
        {
            speaker.Normalize(frames, i, frame);
            Envelope.ToCepstrum(frame, features.AsSpan(i * Size, Static - 1));
            features[i * Size + Static - 1] = 20 * frame[SpectralFrame.Knots];
        }

        for (int i = 0; i < frames.Count; i++)
        {
            for (int distance = 1; distance <= 3; distance++)
            {
                int before = Math.Max(i - distance, 0) * Size, after = Math.Min(i + distance, frames.Count - 1) * Size;
                for (int k = 0; k < Static; k++)
                    features[i * Size + Static + k] += (features[after + k] - features[before + k]) / 3;
            }
        }

        return features;
    }
}
