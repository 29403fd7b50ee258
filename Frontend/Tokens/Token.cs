using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Tokens;

/// <summary>From <see cref="Comma"/> on, in order of rising claim to decide what a gap between words means.</summary>
internal enum TokenKind : byte
{
    Word,

    /// <summary>A word that names a punctuation mark. It is spoken, but has no say in where sentences end.</summary>
    MarkName,

    /// <summary>A bookmark or a timed silence.</summary>
    Event,

    /// <summary>The edge of a fragment: it separates words like a space, but never pauses.</summary>
    Seam,
    Space,

    /// <summary>A mark that does not affect phrasing.</summary>
    Symbol,

    /// <summary>The last dot of an abbreviation, which is also a full stop if a capital follows.</summary>
    AbbreviationDot,

    /// <summary>An opening bracket or quote.</summary>
    Open,
    Close,

    /// <summary>A short pause inside a token, such as between the groups of a telephone number.</summary>
    Pause,
    Comma,
    Dash,

    /// <summary>The end of a line too short to have been wrapped.</summary>
    LineEnd,

    /// <summary>A full stop, unless it follows an initial.</summary>
    Dot,
    Semicolon,
    Colon,
    Ellipsis,

    /// <summary>A blank line.</summary>
    ParagraphEnd,

    /// <summary>A row of hyphens, or a script's own full stop.</summary>
    Stop,
    Exclamation,
    Question,
}

internal enum Casing : byte
{
    None,
    Lower,
    Upper,
}

/// <summary>A word, or something between words.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Start">Where analysis would start again to read it.</param>
/// <param name="Source">What it was made from.</param>
internal readonly record struct Token(TokenKind Kind, TextPosition Start, SourceSpan Source)
{
    /// <summary>The word, bookmark or silence that goes into a phrase.</summary>
    public PhraseItem? Item { get; init; }

    /// <summary>A word's language.</summary>
    public LanguageKit? Kit { get; init; }

    /// <summary>The case of the first character as it was written.</summary>
    public Casing Casing { get; init; }

    /// <summary>Whether the word stands for something written otherwise, such as a number.</summary>
    public bool IsExpansion { get; init; }

    public bool IsBlank => Kind is TokenKind.Space or TokenKind.Seam or TokenKind.LineEnd or TokenKind.ParagraphEnd;

    public string Text => (Item as Word)?.Text ?? "";

    public override string ToString() => Item switch
    {
        Word word => $"{word.Text}@{Source.Start}+{Source.Length}",
        null => Kind is TokenKind.Space or TokenKind.Seam ? "" : $"<{Kind}>",
        _ => Item.Label,
    };
}
