namespace SapiVoices;

/// <summary>What a host knows when it must choose a voice. The first four are tried in order, and any may be missing.</summary>
public sealed class VoiceRequest
{
    /// <summary>The name of a voice.</summary>
    public string? Name { get; init; }

    /// <summary>A language that the text is known to be in, such as <c>th</c> or <c>th-TH</c>.</summary>
    public string? Language { get; init; }

    /// <summary>The text, whose letters may show its language.</summary>
    public string? Text { get; init; }

    /// <summary>The language whose voice reads a text that shows none, such as English or digits.</summary>
    public string? FallbackLanguage { get; init; }

    /// <summary>Chooses among the language's voices, in place of its default.</summary>
    public Func<VoiceInfo, bool>? Prefers { get; init; }
}
