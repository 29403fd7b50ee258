namespace SapiVoices.Synth.Dsp;

/// <summary>A xorshift generator. Each speech owns one, so that it repeats exactly and threads do not interfere.</summary>
internal struct Noise()
{
    private uint state = 0x9E3779B9;

    public uint Next()
    {
        state ^= state << 13;
        state ^= state >> 17;
        return state ^= state << 5;
    }

    /// <summary>Uniform, with a variance of one.</summary>
    public float NextSample() => (int)Next() * (1.7320508f / int.MaxValue);
}
