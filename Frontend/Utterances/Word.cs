using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Frontend.Utterances;

/// <summary>A range of the caller's own text, in UTF-16 units.</summary>
internal readonly record struct SourceSpan(int Start, int Length)
{
    public int End => Start + Length;
}

/// <summary>One step of a phrase.</summary>
internal abstract record PhraseItem
{
    public string Label => this switch
    {
        Word word => word.Text,
        Bookmark mark => $"[{mark.Name}]",
        _ => "<Silence>",
    };
}

internal sealed record Bookmark(string Name) : PhraseItem;

internal sealed record TimedSilence(TimeSpan Length) : PhraseItem;

/// <summary>A spoken word. The words that expand one token, such as a number, share its span.</summary>
internal sealed record Word(string Text, SourceSpan Source, Language Language, SpeechStyle Style) : PhraseItem
{
    /// <summary>A repetition sign takes the text of the word that it repeats.</summary>
    public string Text { get; set; } = Text;

    /// <summary>Shared with other words, so replaced and never edited in place.</summary>
    public Syllable[] Syllables { get; set; } = [];

    /// <summary>Function words are shorter and take no accent.</summary>
    public bool IsFunctionWord { get; set; }
}
