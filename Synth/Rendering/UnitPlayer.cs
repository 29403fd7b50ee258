using SapiVoices.Synth.Prosody;

namespace SapiVoices.Synth.Rendering;

/// <summary>A request for one grain of the current segment.</summary>
/// <param name="Time">Its pitch mark, in samples from the start of the speech.</param>
/// <param name="Position">0 at the segment's start, 1 at its middle, 2 at its end.</param>
/// <param name="Period">The pitch period wanted, in samples.</param>
/// <param name="LeftInHalf">Samples until this half of the segment ends.</param>
internal readonly record struct Grain(double Time, float Position, float Period, float LeftInHalf);

/// <summary>Turns one inventory's units into pitch-synchronous grains, for one speech.</summary>
internal abstract class UnitPlayer
{
    /// <summary>Chooses units for the next segment that is not silence, whose halves last so many samples.</summary>
    public abstract void Begin(SegmentQueue segments, float firstHalf, float secondHalf);

    /// <summary>Adds a grain, and returns the samples until the next: one period or two, or less where there is no voicing.</summary>
    public abstract float Add(in Grain grain, OverlapAdder output);
}
