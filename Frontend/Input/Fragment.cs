namespace SapiVoices;

/// <summary>What a <see cref="Fragment"/> asks for.</summary>
public enum FragmentKind
{
    /// <summary>Say the text.</summary>
    Text,

    /// <summary>Name each character.</summary>
    Spell,

    /// <summary>Say <see cref="Fragment.Substitute"/>, which is IPA; if it is unusable, say the text.</summary>
    Phonemes,

    /// <summary>Say <see cref="Fragment.Substitute"/>, which is ordinary text, in place of the text.</summary>
    Alias,

    /// <summary>Keep silent for <see cref="Fragment.Silence"/>.</summary>
    Silence,

    /// <summary>Raise an event whose name is the text.</summary>
    Bookmark,
}

/// <summary>A piece of a request. Neighbouring texts are read as one; the seam between them separates words but adds no pause.</summary>
/// <param name="Kind">What to do with the text.</param>
/// <param name="Text">Read lazily, so it must stay valid until speech ends.</param>
/// <param name="SourceOffset">Where the text starts in the caller's own string; events count from it.</param>
public sealed record Fragment(FragmentKind Kind, ReadOnlyMemory<char> Text, int SourceOffset = 0)
{
    /// <summary>Plain text to be said.</summary>
    public Fragment(string text)
        : this(FragmentKind.Text, text.AsMemory())
    {
    }

    /// <summary>How it should sound.</summary>
    public SpeechStyle Style { get; init; } = SpeechStyle.Normal;

    /// <summary>The language that reads its digits and symbols, such as <c>th</c>; the voice's own if null or unknown.</summary>
    public string? Language { get; init; }

    /// <summary>The text's type, as a SAPI context or SSML say-as name: <c>date_dmy</c>, <c>number_digit</c>, <c>telephone</c>.</summary>
    public string? Hint { get; init; }

    /// <summary>What <see cref="FragmentKind.Phonemes"/> and <see cref="FragmentKind.Alias"/> say.</summary>
    public string? Substitute { get; init; }

    /// <summary>The length of a <see cref="FragmentKind.Silence"/>, whatever the rate.</summary>
    public TimeSpan Silence { get; init; }

    /// <summary>Where markup makes the source longer than the text: how far from <see cref="SourceOffset"/> each character lies, and the end.</summary>
    internal int[]? SourceSteps { get; init; }

    /// <summary>Where an index of the text, up to its length, lies in the caller's own string.</summary>
    internal int SourceOf(int index) => SourceOffset + (SourceSteps?.Length == Text.Length + 1 ? SourceSteps[index] : index);
}
