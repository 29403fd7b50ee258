using SapiVoices.Builder.Acoustics;
using SapiVoices.Builder.Alignment;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Builder.Voices;

/// <summary>Why a recorded diphone is left out of the voice.</summary>
internal enum Flaw
{
    None,
    Clipped,
    NoBurst,
    NoVoicing,
    OddLength,
    Atypical,

    /// <summary>Nothing is wrong with it, and the model learns from it, but a generated unit is clearer.</summary>
    Indistinct,
}

/// <summary>One diphone of a take, which may become a unit: from the middle of label <paramref name="index"/> to the middle of the next.</summary>
internal sealed class Candidate(Take take, int index)
{
    public Take Take => take;

    public int Index => index;

    public PhoneLabel First => take.Labels[index];

    public PhoneLabel Second => take.Labels[index + 1];

    public (Phone First, Phone Second) Phones => (First.Phone, Second.Phone);

    public float Start => First.Phone == Phone.Silence ? Math.Max(First.Start, Boundary - DiphoneExamples.PauseSeconds) : Math.Min(First.Middle, Boundary);

    public float Boundary => First.End;

    public float End => Math.Max(Boundary, Second.Phone == Phone.Silence ? Math.Min(Second.End, Boundary + DiphoneExamples.PauseSeconds) : Second.Middle);

    /// <summary>What the acoustic model learns from it; null if it is too long to be speech.</summary>
    public DiphoneExample? Example { get; set; }

    /// <summary>How far it is from the model's rendering of the same diphone, where the speaker's median is 1.</summary>
    public float Doubt { get; set; }

    public Flaw Flaw { get; set; }

    public bool IsUsable => Flaw == Flaw.None;
}
