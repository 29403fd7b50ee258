using System.Text;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Names;
using SapiVoices.Frontend.Normalization;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Stages;

/// <summary>Collects what is said in place of a stretch of text, such as a number's words or a symbol's name.</summary>
internal sealed class StandIns(Request request)
{
    /// <summary>Stand-ins nest, as when a symbol's name holds a number. The limit stops data that refers to itself.</summary>
    private const int Deepest = 6;

    private Piece place;
    private int depth;

    public List<Piece> Pieces { get; } = [];

    /// <summary>What follows stands for the text from a piece's start up to <paramref name="end"/>.</summary>
    public void Begin(in Piece piece, int end, TokenKind role = TokenKind.Word) =>
        place = piece with { End = end, Said = null, Entry = null, Role = role, IsExpansion = true };

    public void Add(TokenKind gap) => Pieces.Add(place with { Kind = PieceKind.Gap, Role = gap });

    public void Say(List<SpokenToken> spoken, LanguageKit kit)
    {
        foreach (var (kind, words) in spoken)
        {
            if (kind == SpokenKind.Pause)
                Add(TokenKind.Pause);
            else if (kind == SpokenKind.PossibleSentenceEnd)
                Add(TokenKind.AbbreviationDot);
            else if (kind == SpokenKind.Letters)
                Spell(words, kit, inAcronym: true);
            else
                SayWords(words, kit);
        }
    }

    /// <summary>Says text that is already words, so that it holds no abbreviations and its marks mean nothing.</summary>
    public void SayWords(ReadOnlySpan<char> words, LanguageKit kit)
    {
        depth++;
        for (int at = 0; at < words.Length && depth <= Deepest;)
        {
            var first = words.RuneAt(at);
            at = LetterRun.StartsAt(words, at) ? SayLetters(words, at, kit)
                : Rune.IsNumber(first) ? SayNumber(words, at, kit)
                : at + first.Utf16SequenceLength;
        }

        depth--;
    }

    /// <summary>Says letters or digits that no language reads by their ASCII spelling, or else by name.</summary>
    public void SayTransliterated(ReadOnlySpan<char> text, LanguageKit kit)
    {
        int count = Pieces.Count;
        SayWords(Transliteration.ToAscii(text), kit);
        if (Pieces.Count == count)
            Spell(text, kit, inAcronym: false);
    }

    public void Spell(ReadOnlySpan<char> text, LanguageKit kit, bool inAcronym)
    {
        for (text = text.TrimStart(); !text.IsEmpty; text = text.TrimStart())
        {
            var name = Speller.Name(text, kit, request.Kits);
            SayCharacter(text, name, inAcronym);
            text = text[name.Length..];
        }
    }

    /// <summary>Says the name of the character that a text starts with, unless it is a symbol that the user has named.</summary>
    public void SayCharacter(ReadOnlySpan<char> text, CharacterName name, bool inAcronym)
    {
        var voice = place.Sentence.Voice;
        if (!Rune.IsLetter(text.RuneAt(0)) && request.Dictionaries.Find(text[..name.Length], voice, voice) is { } entry)
            Pieces.Add(place with { Kind = PieceKind.Entry, Entry = entry });
        else
            SayName(name, inAcronym);
    }

    public void SayName(CharacterName name, bool inAcronym)
    {
        foreach (var part in inAcronym ? name.Parts.AsSpan(0, name.PartsInAcronym) : name.Parts)
        {
            var (text, kit, ipa) = part;
            if (ipa is not null)
                Pieces.Add(place with { Kind = PieceKind.Word, Kit = kit, Said = text, Syllables = IpaNotation.Parse(ipa) });
            else
                SayWords(text, kit);
        }
    }

    private int SayLetters(ReadOnlySpan<char> words, int start, LanguageKit kit)
    {
        var reader = kit.Language.IsLetter(words[start]) ? kit : place.Sentence.ReaderOf(words[start]);
        int end = LetterRun.End(words, start, reader, request.Kits);
        if (LetterRun.IsForeign(words[start..end], reader, request.Kits))
            SayTransliterated(words[start..end], kit);
        else
            Pieces.Add(place with { Kind = PieceKind.Letters, Kit = reader, Said = words[start..end].ToString() });
        return end;
    }

    private int SayNumber(ReadOnlySpan<char> words, int start, LanguageKit kit)
    {
        var spoken = new List<SpokenToken>();
        int length = kit.Normalizer.Expand(words, start, null, request.Options, spoken);
        if (length > 0)
        {
            Say(spoken, kit);
            return start + length;
        }

        length = words.RuneAt(start).Utf16SequenceLength;
        SayTransliterated(words.Slice(start, length), kit);
        return start + length;
    }
}
