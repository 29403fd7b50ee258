namespace SapiVoices.Builder.Audio;

/// <summary>Mono audio, with full scale at 1.</summary>
internal sealed record Recording(float[] Samples, int SampleRate)
{
    public double Seconds => (double)Samples.Length / SampleRate;
}
