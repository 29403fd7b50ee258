using System.Numerics.Tensors;

namespace SapiVoices.Builder.Audio;

/// <summary>How loud and how clean a recording is, in dB from full scale.</summary>
/// <param name="Speech">The level of its loud parts.</param>
/// <param name="Background">The level of its quietest parts.</param>
/// <param name="Edges">The louder of its first and last moments.</param>
/// <param name="Clips">The times, in seconds, at which it reaches full scale.</param>
internal sealed record SoundLevels(float Speech, float Background, float Edges, IReadOnlyList<float> Clips)
{
    private const float BlockSeconds = 0.02f, FullScale = 0.985f;

    public bool IsSilent => Speech < -60;

    public static SoundLevels Of(Recording recording)
    {
        float[] samples = recording.Samples;
        float[] blocks = [.. samples.Chunk((int)(BlockSeconds * recording.SampleRate)).Select(Decibels).DefaultIfEmpty(Decibels([0]))];
        float[] sorted = [.. blocks.Order()];

        // A recording that was merely scaled to full scale touches it with one sample.
        var clips = Enumerable.Range(1, Math.Max(0, samples.Length - 1))
            .Where(i => Math.Abs(samples[i]) >= FullScale && Math.Abs(samples[i - 1]) >= FullScale).Select(i => (float)i / recording.SampleRate);
        return new SoundLevels(sorted[^Math.Min(5, sorted.Length)], sorted[sorted.Length / 20], Math.Max(blocks[0], blocks[^1]), [.. clips]);
    }

    /// <summary>Leaves out any constant offset, which cheap microphones add.</summary>
    private static float Decibels(float[] block)
    {
        float mean = TensorPrimitives.Sum(block) / block.Length;
        return 10 * MathF.Log10(Math.Max(1e-10f, TensorPrimitives.SumOfSquares(block) / block.Length - mean * mean));
    }
}
