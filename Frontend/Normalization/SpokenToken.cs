namespace SapiVoices.Frontend.Normalization;

internal enum SpokenKind
{
    /// <summary>Digit-free words in any script, with spaces between them that are no pauses.</summary>
    Words,

    /// <summary>Characters to be named one by one, as for an acronym or a symbol.</summary>
    Letters,

    /// <summary>A short break, as between the groups of a telephone number.</summary>
    Pause,

    /// <summary>
    /// Always last and never spoken: the text that was read ends in a dot that may also end the sentence, as that of "etc." may.
    /// A title such as "Mr." does not give it.
    /// </summary>
    PossibleSentenceEnd,
}

/// <summary>A piece of what is said in place of a number, an abbreviation or an address.</summary>
internal readonly record struct SpokenToken(SpokenKind Kind, string Text);
