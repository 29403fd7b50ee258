namespace SapiVoices.Benchmarks;

/// <summary>An engine under measurement, called in this process.</summary>
internal interface ISpeaker
{
    /// <summary>Speaks the whole text and returns the seconds of audio.</summary>
    double SpeakAll(string text);

    /// <summary>Starts to speak, stops at the first audio, and returns how long that took to come.</summary>
    TimeSpan FirstAudio(string text);
}
