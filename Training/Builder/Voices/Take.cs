using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Builder.Audio;

namespace SapiVoices.Builder.Voices;

/// <summary>A recording, or one labelled stretch of it, at the voice's sample rate.</summary>
/// <param name="Id">The recording's name.</param>
/// <param name="Text">What is said, unless it came with labels.</param>
/// <param name="Audio">Its sound.</param>
/// <param name="Frames">Its analysis.</param>
/// <param name="Clips">The times at which it reached full scale.</param>
internal sealed record Take(string Id, string? Text, Recording Audio, SpeechFrames Frames, IReadOnlyList<float> Clips)
{
    /// <summary>The middle of a diphthong is where its second vowel takes over.</summary>
    public PhoneLabel[] Labels { get; init; } = [];

    /// <summary>For each label, whether a syllable or a pause starts there.</summary>
    public bool[] SyllableStarts { get; init; } = [];

    public int FrameAt(float seconds) => Math.Clamp((int)MathF.Round(seconds / SpeechFrames.StepSeconds), 0, Frames.Count - 1);

    public int SampleAt(float seconds) => Math.Clamp((int)(seconds * Audio.SampleRate), 0, Audio.Samples.Length);
}

/// <summary>A recording that gives the voice nothing, and why.</summary>
internal sealed record SkippedRecording(string Id, string Reason);
