using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.Tokens;

/// <summary>How a text is scanned: it is the caller's own, or stands in for a token of it.</summary>
/// <param name="Kit">The language that reads digits and symbols.</param>
/// <param name="Hint">The text's type, for the normalizer.</param>
internal readonly record struct Scope(LanguageKit Kit, string? Hint)
{
    /// <summary>Stand-ins nest, as when a respelling holds a number. The limit stops data that refers to itself.</summary>
    public const int Deepest = 6;

    /// <summary>0 for the caller's own text.</summary>
    public int Depth { get; private init; }

    /// <summary>Whether the text is already words, so that it holds no abbreviations and its marks mean nothing.</summary>
    public bool IsWords { get; private init; }

    /// <summary>Whether the text came from the user's dictionary, which therefore does not apply again.</summary>
    public bool IsRespelling { get; private init; }

    public Scope ForWords() => this with { Depth = Depth + 1, Hint = null, IsWords = true };

    public Scope ForTransliteration() => this with { Depth = Depth + 1 };

    public Scope ForRespelling() => this with { Depth = Depth + 1, Hint = null, IsWords = false, IsRespelling = true };
}
