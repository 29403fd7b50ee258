using SapiVoices.Builder.Audio;

namespace SapiVoices.Builder.Studio;

internal interface IMicrophone
{
    const int SampleRate = 44100, LongestSeconds = 60;

    /// <summary>Calls <paramref name="waitForSpeaker"/> once it is listening, and records until that returns.</summary>
    /// <exception cref="IOException">There is no microphone, or it failed.</exception>
    Recording Record(Action waitForSpeaker);
}
