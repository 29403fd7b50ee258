namespace SapiVoices;

/// <summary>How a fragment should sound. The factors multiply those of the whole speech.</summary>
public sealed record SpeechStyle
{
    /// <summary>The voice as it is.</summary>
    public static SpeechStyle Normal { get; } = new();

    /// <summary>Speed factor: 2 is twice as fast.</summary>
    public double Rate { get; init; } = 1;

    /// <summary>Pitch factor: 2 is an octave up.</summary>
    public double Pitch { get; init; } = 1;

    /// <summary>Linear gain.</summary>
    public double Volume { get; init; } = 1;

    /// <summary>Whether the words stand out.</summary>
    public bool Emphasis { get; init; }

    /// <summary>The name or language code of another voice to speak it; ignored if there is no such voice.</summary>
    public string? Voice { get; init; }

    /// <summary>Whether markup asks for a woman's voice or a man's; ignored if the language has no such voice.</summary>
    internal bool? IsFemale { get; init; }
}
