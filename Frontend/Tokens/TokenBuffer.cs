using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Tokens;

/// <summary>Collects new tokens, giving each the place in the source that was last located.</summary>
internal sealed class TokenBuffer
{
    private Fragment fragment = new("");
    private int fragmentIndex;
    private Token place;

    public List<Token> Tokens { get; } = [];

    /// <summary>Where, in the fragment, the text that is being scanned starts.</summary>
    public int Origin { get; set; }

    public void Begin(Fragment next, int index)
    {
        (fragment, fragmentIndex, Origin) = (next, index, 0);
        Locate(0, next.Text.Length, Casing.None);
    }

    public void Locate(int start, int end, Casing casing)
    {
        var (first, last) = fragment is { Kind: FragmentKind.Alias, Substitute: not null } ? (0, fragment.Text.Length) : (Origin + start, Origin + end);
        var source = new SourceSpan(fragment.SourceOf(first), fragment.SourceOf(last) - fragment.SourceOf(first));
        place = new Token(TokenKind.Word, new TextPosition(fragmentIndex, Origin + start), source) { Casing = casing };
    }

    public void Add(TokenKind kind, PhraseItem? item = null) => Tokens.Add(place with { Kind = kind, Item = item });

    /// <summary>Adds a word. If it comes with syllables, no later stage changes them.</summary>
    public void AddWord(string text, LanguageKit kit, bool isExpansion, Syllable[]? syllables = null) => Tokens.Add(place with
    {
        Item = new Word(text, place.Source, kit.Language, fragment.Style) { Syllables = syllables ?? [] },
        Kit = kit,
        IsExpansion = isExpansion,
    });

    /// <summary>Marks the words from an index on as the name of a punctuation mark.</summary>
    public void MarkAsNames(int first)
    {
        for (int i = first; i < Tokens.Count; i++)
        {
            if (Tokens[i].Kind == TokenKind.Word)
                Tokens[i] = Tokens[i] with { Kind = TokenKind.MarkName };
        }
    }
}
