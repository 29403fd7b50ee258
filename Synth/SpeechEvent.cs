namespace SapiVoices;

/// <summary>What a <see cref="SpeechEvent"/> marks the start of.</summary>
public enum SpeechEventKind
{
    /// <summary>A sentence.</summary>
    Sentence,

    /// <summary>A word, or all the words of a number or other token.</summary>
    Word,

    /// <summary>A bookmark.</summary>
    Bookmark,

    /// <summary>A phone or a pause, if <see cref="Speech.ReportsPhonemes"/> is set.</summary>
    Phoneme,
}

/// <summary>Something that happens at a place in the audio.</summary>
/// <param name="Kind">What happens.</param>
public readonly record struct SpeechEvent(SpeechEventKind Kind)
{
    /// <summary>How many samples of the speech come before it.</summary>
    public long Sample { get; init; }

    /// <summary>Where the word or sentence starts in the caller's text, in UTF-16 units.</summary>
    public int TextStart { get; init; }

    /// <summary>The length of the word or sentence in the caller's text.</summary>
    public int TextLength { get; init; }

    /// <summary>The bookmark's name, or the phone in IPA with <c>_</c> for a pause.</summary>
    public string? Name { get; init; }

    /// <summary>How long the phone lasts.</summary>
    public TimeSpan Duration { get; init; }

    /// <summary>The phone that follows this one.</summary>
    public string? NextPhoneme { get; init; }

    /// <summary>The shape of the mouth for the phone.</summary>
    public Viseme Viseme => Kind == SpeechEventKind.Phoneme ? Synth.Visemes.Of(Name) : Viseme.Silence;

    /// <summary>The shape of the mouth for the phone that follows.</summary>
    public Viseme NextViseme => Synth.Visemes.Of(NextPhoneme);

    /// <summary>Whether the phone is in a stressed syllable.</summary>
    public bool IsStressed { get; init; }
}
