using System.Runtime.CompilerServices;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Utterances;
using SapiVoices.Synth.Inventories;

namespace SapiVoices.Synth.Prosody;

/// <summary>Semitones from the voice's middle pitch, at evenly spaced points from a start to an end.</summary>
[InlineArray(Count)]
internal struct PitchPoints
{
    public const int Count = 5;

    private float first;

    public readonly float At(float fraction)
    {
        float place = Math.Clamp(fraction, 0, 1) * (Count - 1);
        int below = Math.Min((int)place, Count - 2);
        return this[below] + (place - below) * (this[below + 1] - this[below]);
    }
}

/// <summary>One phone or pause, with all that is planned for it.</summary>
internal sealed class Segment
{
    public PitchPoints Pitch;

    public Phone Phone { get; init; } = Phone.Silence;

    /// <summary>Null for silence.</summary>
    public Inventory? Voice { get; init; }

    /// <summary>The code of the language whose accent it has.</summary>
    public string Language { get; init; } = "";

    public SpeechStyle Style { get; init; } = SpeechStyle.Normal;

    public bool IsStressed { get; init; }

    public bool StartsSyllable { get; init; }

    /// <summary>Its halves in seconds at the normal rate. A plosive's are its closure and its release.</summary>
    public float FirstHalf { get; set; }

    public float SecondHalf { get; set; }

    /// <summary>Louder or softer than the unit itself.</summary>
    public float Decibels { get; set; }

    /// <summary>How its phrase takes a change of rate; null if its length is fixed.</summary>
    public Tempo? Tempo { get; set; }

    /// <summary>The sentence that starts here, if any.</summary>
    public Sentence? Opens { get; set; }

    /// <summary>The events due at its start, not yet timed.</summary>
    public List<SpeechEvent>? Events { get; set; }

    public (double First, double Second) SecondsAt(double rate) =>
        Tempo?.Scale(this, Factors.Hold(rate * Style.Rate, Tempo.Slowest, Tempo.Fastest)) ?? (FirstHalf, SecondHalf);

    /// <summary>The pitch at a position from 0 to 2, where 1 is the middle.</summary>
    public float SemitonesAt(float position) => Pitch.At(position / 2);
}
