using SapiVoices.Builder.Analysis;

namespace SapiVoices.Builder.Acoustics;

/// <summary>How the acoustic model is to sound as one voice.</summary>
/// <param name="Speaker">Whose timbre and vocal tract it has.</param>
/// <param name="Blend">The weight of each of the model's speakers in how phones are articulated.</param>
internal sealed record VoiceDesign(Speaker Speaker, float[] Blend)
{
    /// <summary>The level of an average vowel in every voice, from full scale. It leaves room for the pulses, which peak higher in a low voice.</summary>
    public const float VowelDecibels = -16.5f;

    /// <summary>Deepens the peaks and valleys that averaging has flattened.</summary>
    public float Sharpness { get; init; } = 1.6f;

    /// <summary>The share of the measured noise that is kept in voiced sounds, since jitter inflates the measure.</summary>
    public float Breathiness { get; init; } = 0.5f;

    /// <summary>Units are rendered as if said this much more slowly, which reaches their targets better.</summary>
    public float Care { get; init; } = 1.5f;

    /// <summary>Units are rendered as if this much louder than the speaker's average, as stressed syllables are.</summary>
    public float Effort { get; init; } = 5;

    /// <summary>Decibels added to bursts and fricatives.</summary>
    public float ConsonantBoost { get; init; } = 6;

    /// <summary>Decibels taken from the middle of an r. The tongue's taps fall at different times in each example, and average away.</summary>
    public float TapDepth { get; init; } = 9;
}
