namespace SapiVoices.Synth.Recorded;

/// <summary>One recorded diphone. Units that follow each other on the tape without a gap make a longer unit.</summary>
/// <param name="First">The phone that it leaves, as a place in the voice's list.</param>
/// <param name="Second">The phone that it enters.</param>
/// <param name="Start">The sample at the middle of the first phone, which for a plosive is its burst.</param>
/// <param name="Boundary">The sample where the second phone starts.</param>
/// <param name="End">The sample at the middle of the second phone.</param>
/// <param name="Semitones">Its pitch, from the speaker's median.</param>
/// <param name="Doubt">How far it is from the speaker's usual way of saying it; 1 is an average distance.</param>
internal readonly record struct RecordedUnit(ushort First, ushort Second, int Start, int Boundary, int End, float Semitones, float Doubt);

/// <summary>One pulse of the voice, and the pitch period there, in samples. Unvoiced sound has no marks.</summary>
internal readonly record struct PitchMark(int Position, int Period);

/// <summary>How a recorded unit is made longer or shorter.</summary>
internal enum TimeScaling
{
    /// <summary>Whole pitch periods are repeated or left out.</summary>
    Psola,

    /// <summary>Kubin and Kleijn's oscillator model.</summary>
    Oscillator,
}
