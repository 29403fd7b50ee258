using SapiVoices.Builder.Audio;

namespace SapiVoices.Builder.Studio;

/// <summary>Tells a speaker at once what is wrong with a take, and what to do about it.</summary>
internal static class LevelCheck
{
    private const float QuietestSpeech = -38, LeastAboveNoise = 28, LeastAboveEdges = 15, ShortestSeconds = 0.4f;

    /// <summary>Null if the take is good.</summary>
    public static string? Fault(Recording take)
    {
        if (take.Seconds < ShortestSeconds)
            return "Too short. Press Enter, speak, and then press Enter again.";
        return SoundLevels.Of(take) switch
        {
            { IsSilent: true } => "Nothing was heard. Check that the microphone is plugged in and not muted.",
            { Clips.Count: > 0 } => "Too loud. Move back a little, or turn the microphone down.",
            { Speech: < QuietestSpeech } => "Too quiet. Move closer, or turn the microphone up.",
            var levels when levels.Speech - levels.Background < LeastAboveNoise => "Too noisy. Turn off fans, close the window, or move closer.",
            var levels when levels.Speech - levels.Edges < LeastAboveEdges => "Cut off. Wait a moment after the first Enter and before the second.",
            _ => null,
        };
    }
}
