using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Builder.Acoustics;

/// <summary>How the acoustic model is to sound as one voice in one language.</summary>
/// <param name="Speaker">Whose timbre and vocal tract it has.</param>
/// <param name="Blend">The weight of each of the model's slots in how phones are articulated.</param>
/// <param name="Spread">The variance that the model loses.</param>
internal sealed record VoiceDesign(Speaker Speaker, float[] Blend, Spread Spread)
{
    /// <summary>The level of an average vowel in every voice, from full scale. It leaves room for the pulses, which peak higher in a low voice.</summary>
    public const float VowelDecibels = -16.5f;

    /// <summary>How far the spectrum strays from its mean, where the speaker's own running speech is 1.</summary>
    public float Variance { get; init; } = 1.2f;

    /// <summary>How far consonants are pushed apart from those made in other places, as a share of their distance.</summary>
    public float Contrast { get; init; } = 0.5f;

    /// <summary>The share of the measured noise that is kept in voiced sounds, since jitter inflates the measure.</summary>
    public float Breathiness { get; init; } = 0.9f;

    /// <summary>Units are rendered as if said this much more slowly, which reaches their targets better.</summary>
    public float Care { get; init; } = 1.2f;

    /// <summary>Units are rendered as if this much louder than the speaker's average, as stressed syllables are.</summary>
    public float Effort { get; init; } = 3;

    /// <summary>Decibels added to bursts and fricatives.</summary>
    public float ConsonantBoost { get; init; } = 2;

    /// <summary>Decibels added above 7 kHz, and less and less down to 1.5 kHz.</summary>
    public float Treble { get; init; }

    /// <summary>More <see cref="Treble"/> for sibilants, which a blend of other speakers and microphones gets wrong.</summary>
    public float Sibilance { get; init; }

    /// <summary>Decibels taken from the middle of an r. The tongue's taps fall at different times in each example, and average away.</summary>
    public float TapDepth { get; init; } = 9;

    /// <summary>The phones that the blend's speakers do not say well, and the blend that says them.</summary>
    public IReadOnlyDictionary<Phone, float[]> Loans { get; init; } = new Dictionary<Phone, float[]>();

    /// <summary>The phones that the model has not heard, and what it makes them of.</summary>
    public IReadOnlyDictionary<Phone, Sound[]> StandIns { get; init; } = new Dictionary<Phone, Sound[]>();
}

/// <summary>A phone, or half of a diphthong, as the model is asked for it.</summary>
/// <param name="Meant">What it is in the language.</param>
/// <param name="Heard">What the model has heard that is most like it.</param>
/// <param name="Shift">How its formants must then move, if they must.</param>
internal sealed record Sound(Phone Meant, Phone Heard, FormantShift? Shift = null);
