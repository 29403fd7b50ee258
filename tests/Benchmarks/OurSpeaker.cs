using System.Diagnostics;

namespace SapiVoices.Benchmarks;

/// <summary>Reads 20 ms at a time, as the SAPI engine does.</summary>
internal sealed class OurSpeaker(Voice voice) : ISpeaker
{
    private readonly short[] buffer = new short[voice.SampleRate / 50];

    public double SpeakAll(string text) => Speak(text, int.MaxValue);

    public TimeSpan FirstAudio(string text)
    {
        long start = Stopwatch.GetTimestamp();
        Speak(text, 1);
        return Stopwatch.GetElapsedTime(start);
    }

    /// <summary>Speaks until the end or an abort after so many reads, and returns the seconds of audio.</summary>
    public double Speak(string text, int reads)
    {
        var speech = voice.Speak(text);
        long samples = 0;
        for (int count = 1; count > 0 && reads > 0; reads--)
            samples += count = speech.Read(buffer);
        return (double)samples / voice.SampleRate;
    }
}
