using SapiVoices.Frontend.Input;

namespace SapiVoices;

/// <summary>How much punctuation is named aloud.</summary>
public enum PunctuationLevel
{
    /// <summary>Only symbols that stand alone or belong to a number or address.</summary>
    None,

    /// <summary>Also symbols that carry meaning, such as <c>&amp; @ # + =</c>.</summary>
    Some,

    /// <summary>Also brackets, quotes and dashes.</summary>
    Most,

    /// <summary>Every mark.</summary>
    All,
}

/// <summary>The language in which numbers, dates and symbols are said.</summary>
public enum NumberLanguage
{
    /// <summary>English in an English sentence, and the voice's language elsewhere.</summary>
    Context,

    /// <summary>Always the voice's language.</summary>
    Voice,

    /// <summary>Always English for numbers. Other symbols follow their sentence.</summary>
    English,
}

/// <summary>Which language Latin letters are taken for, by a voice whose language people also type in them.</summary>
public enum LatinLetters
{
    /// <summary>Each sentence is judged by its words.</summary>
    Auto,

    /// <summary>Always English.</summary>
    English,

    /// <summary>Always the voice's own language, apart from acronyms and addresses.</summary>
    Own,
}

/// <summary>The listener's choices about which words are said.</summary>
public sealed record ReadingOptions
{
    /// <summary>The choices of a new user.</summary>
    public static ReadingOptions Default { get; } = new();

    /// <summary>How much punctuation is named aloud.</summary>
    public PunctuationLevel Punctuation { get; init; } = PunctuationLevel.Some;

    /// <summary>Whether numbers are read one digit at a time.</summary>
    public bool DigitsOneByOne { get; init; }

    /// <summary>The language in which numbers, dates and symbols are said.</summary>
    public NumberLanguage Numbers { get; init; }

    /// <summary>Whether Latin letters are English, or Sinhala or Macedonian typed without its script.</summary>
    public LatinLetters Latin { get; init; }

    /// <summary>Whether the system's region settles formats that the text leaves open. The user's settings turn it on.</summary>
    public bool FollowsRegion { get; init; }

    /// <summary>The system's formats, unless a test gives others.</summary>
    internal RegionalFormats Region
    {
        get => field ?? (FollowsRegion ? RegionalFormats.System : RegionalFormats.Unknown);
        init;
    }
}
