using SapiVoices.Builder.Audio;
using SapiVoices.Synth.Inventories;

namespace SapiVoices.Builder.Analysis;

/// <summary>A recording as a <see cref="SpectralFrame"/> and a pitch every 5 ms.</summary>
/// <param name="Encoded">The frames, one byte for each number.</param>
/// <param name="Pitch">In Hz; 0 where there is no voicing.</param>
internal sealed record SpeechFrames(byte[] Encoded, float[] Pitch)
{
    public const float StepSeconds = 0.005f;

    private float[]? loudness;
    private float? speechLevel;

    public int Count => Pitch.Length;

    /// <summary>The power of each frame, in dB from full scale.</summary>
    public float[] Loudness => loudness ??= BandLevels(0);

    /// <summary>The loudness of its loud vowels, which evens out recording levels.</summary>
    public float SpeechLevel => speechLevel ??= MeanOfLoudFrames();

    public static SpeechFrames Analyze(Recording recording)
    {
        float[] pitch = PitchTracker.Track(recording, StepSeconds);
        byte[] encoded = new byte[pitch.Length * SpectralFrame.Size];
        var analyzer = new FrameAnalyzer(recording);
        Span<float> frame = stackalloc float[SpectralFrame.Size];
        for (int i = 0; i < pitch.Length; i++)
        {
            analyzer.Analyze((int)Math.Round(i * (double)StepSeconds * recording.SampleRate), pitch[i], frame);
            SpectralFrame.Encode(frame, encoded.AsSpan(i * SpectralFrame.Size));
        }

        return new SpeechFrames(encoded, pitch);
    }

    /// <summary>The frame nearest to <paramref name="index"/> that exists.</summary>
    public void Decode(int index, Span<float> frame) =>
        SpectralFrame.Decode(Encoded.AsSpan(Math.Clamp(index, 0, Count - 1) * SpectralFrame.Size), frame);

    public IEnumerable<float[]> Decoded() => Enumerable.Range(0, Count).Select(index =>
    {
        float[] frame = new float[SpectralFrame.Size];
        Decode(index, frame);
        return frame;
    });

    /// <summary>The indexes of the frames from one time to another.</summary>
    public IEnumerable<int> Between(float startSeconds, float endSeconds)
    {
        int start = Math.Clamp((int)MathF.Ceiling(startSeconds / StepSeconds), 0, Count);
        return Enumerable.Range(start, Math.Clamp((int)MathF.Ceiling(endSeconds / StepSeconds), start, Count) - start);
    }

    public bool IsLoudVoicing(int index) => Pitch[index] > 0 && Loudness[index] > SpeechLevel - 15;

    /// <summary>Leaves out the long silences around the speech, with the clicks of the recording button.</summary>
    public SpeechFrames CutToSpeech()
    {
        const int Syllable = 8, Margin = 60;
        int[] starts = [.. Enumerable.Range(0, Math.Max(0, Count - Syllable)).Where(i => Enumerable.Range(i, Syllable).All(IsLoudVoicing))];
        if (starts.Length == 0)
            return this;
        int start = Math.Max(0, starts[0] - Margin), end = Math.Min(Count, starts[^1] + Syllable + Margin);
        return new SpeechFrames(Encoded[(start * SpectralFrame.Size)..(end * SpectralFrame.Size)], Pitch[start..end]);
    }

    /// <summary>The power of each frame above a frequency, in dB from full scale.</summary>
    public float[] BandLevels(float aboveHertz)
    {
        float[] levels = new float[Count];
        Span<float> frame = stackalloc float[SpectralFrame.Size];
        for (int i = 0; i < levels.Length; i++)
        {
            Decode(i, frame);
            levels[i] = Envelope.Power(frame, aboveHertz);
        }

        return levels;
    }

    private float MeanOfLoudFrames()
    {
        float threshold = Loudness.DefaultIfEmpty().Max() - 18;
        return Loudness.Where(level => level > threshold).DefaultIfEmpty().Average();
    }
}
