namespace SapiVoices.Frontend.Utterances;

/// <summary>The pause that follows a phrase.</summary>
internal enum PhraseBreak
{
    /// <summary>The phrase was cut only to bound look-ahead; speech runs on.</summary>
    None,
    Small,
    Normal,

    /// <summary>The end of a sentence.</summary>
    Big,
}

/// <summary>The tune that ends a phrase.</summary>
internal enum Tune
{
    Statement,
    Continuation,
    ListItem,
    YesNoQuestion,
    WhQuestion,
    Exclamation,
}

/// <summary>A place in a list of fragments from which analysis can start again.</summary>
internal readonly record struct TextPosition(int Fragment, int Offset);

internal sealed record Sentence(SourceSpan Source, TextPosition Start);

/// <summary>The words under one intonation contour: the unit that the front end hands to the synthesizer.</summary>
/// <param name="Items">Words, bookmarks and silences in order. There may be no word.</param>
/// <param name="Break">The pause after it.</param>
/// <param name="Tune">How it ends.</param>
/// <param name="Opens">The sentence that this phrase begins, if any.</param>
internal sealed record Phrase(IReadOnlyList<PhraseItem> Items, PhraseBreak Break, Tune Tune, Sentence? Opens)
{
    /// <summary>Whether its sentence ends on no punctuation mark, as a menu item or a spelled letter does.</summary>
    public bool LacksMark { get; init; }

    /// <summary>Whether it carries on from a phrase that was cut only to bound look-ahead.</summary>
    public bool CarriesOn { get; init; }

    public override string ToString() => $"{string.Join(' ', Items.Select(item => item.Label))} <{Tune}, {Break}>";
}
