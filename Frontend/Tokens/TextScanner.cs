using System.Globalization;
using System.Text;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Names;
using SapiVoices.Frontend.Normalization;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Frontend.Tokens;

/// <summary>Reads one token of a text at a time. What stands in for a token, such as a number's words, is read the same way.</summary>
internal sealed partial class TextScanner(LanguageKits kits, ReadingOptions options, TokenBuffer output)
{
    private const int LongestRow = 256;
    private const int ShortestCountedRow = 4;
    private const int LongestForeignNumber = 32;

    private readonly List<SpokenToken>?[] expansions = new List<SpokenToken>?[Scope.Deepest + 1];

    /// <summary>Adds the tokens of what starts at <paramref name="at"/>, and returns its length.</summary>
    public int Scan(ReadOnlySpan<char> text, int at, Scope scope)
    {
        var first = text.RuneAt(at);
        if (Rune.IsWhiteSpace(first))
            return ReadSpace(text, at, scope);
        if (Characters.IsInvisible(first))
            return first.Utf16SequenceLength;
        if (text[(at + 1)..] is ['\u20E3', ..] or ['\uFE0F', '\u20E3', ..])
            return Spell(text, at, scope);
        if ((!scope.IsWords || Rune.IsDigit(first)) && ReadSpecial(text, at, scope) is > 0 and var length)
            return length;
        if (Characters.IsLetterOrMark(first))
            return ReadLetters(text, at, scope);
        return Rune.IsNumber(first) ? ReadForeignNumber(text, at, scope) : ReadMark(text, at, scope);
    }

    /// <summary>Adds the name of the character at <paramref name="at"/>, and returns its length.</summary>
    public int Spell(ReadOnlySpan<char> text, int at, Scope scope, bool inAcronym = false)
    {
        var name = Speller.Name(text[at..], scope.Kit, kits);
        Locate(text, at, at + name.Length, scope);
        if (!Rune.IsLetter(text.RuneAt(at)) && FindEntry(text.Slice(at, name.Length), scope.Kit, scope) is { } entry)
            Say(entry, scope);
        else
            Say(name, scope, inAcronym);
        return name.Length;
    }

    /// <summary>Whether a whole request is one character that is best said by name.</summary>
    public bool IsLoneCharacter(string text, Scope scope) => scope.Hint is null
        && text.Length <= CharacterNames.LongestCharacter && !char.IsNumber(text[0])
        && (text.Length == 1 || Speller.Name(text, scope.Kit, kits).Length == text.Length)
        && FindEntry(text, kits.OwnerOf(text[0]) ?? scope.Kit, scope) is null;

    private int ReadSpace(ReadOnlySpan<char> text, int at, Scope scope)
    {
        int end = at + 1;
        while (end < text.Length && end - at < LongestRow && char.IsWhiteSpace(text[end]))
            end++;
        if (scope.Depth == 0)
        {
            Locate(text, at, end, scope);
            output.Add(Punctuation.OfSpace(text, at, end));
        }

        return end - at;
    }

    /// <summary>Reads an entry of the user's dictionary or else a number, abbreviation or address; 0 if there is none.</summary>
    private int ReadSpecial(ReadOnlySpan<char> text, int at, Scope scope)
    {
        if (MatchEntry(text, at, scope) is { } entry)
        {
            Locate(text, at, at + entry.Length, scope);
            Say(entry, scope);
            return entry.Length;
        }

        var spoken = expansions[scope.Depth] ??= [];
        int length = Expand(text, at, scope, spoken);
        if (FindFinalEntry(text, at, at + length, scope) is > 0 and var entryStart)
            length = Expand(text[..entryStart], at, scope, spoken);
        if (length == 0)
            return 0;

        Locate(text, at, at + length, scope);
        foreach (var (kind, words) in spoken)
        {
            if (kind == SpokenKind.Pause)
                output.Add(TokenKind.Pause);
            else if (kind == SpokenKind.PossibleSentenceEnd)
                output.Add(TokenKind.AbbreviationDot);
            else if (kind == SpokenKind.Letters)
                SpellAll(words, scope.ForWords(), inAcronym: true);
            else
                ScanAll(words, scope.ForWords());
        }

        return length;
    }

    /// <summary>Asks the normalizer of the fragment's language and then, for letters, that of their own.</summary>
    private int Expand(ReadOnlySpan<char> text, int at, Scope scope, List<SpokenToken> spoken)
    {
        spoken.Clear();
        int length = scope.Kit.Normalizer.Expand(text, at, scope.Hint, options, spoken);
        if (length > 0 || kits.OwnerOf(text[at]) is not { } owner || owner == scope.Kit)
            return length;
        spoken.Clear();
        return owner.Normalizer.Expand(text, at, scope.Hint, options, spoken);
    }

    /// <summary>Reads digits of other scripts, and signs such as ½ and Ⅳ, by their ASCII spelling.</summary>
    private int ReadForeignNumber(ReadOnlySpan<char> text, int at, Scope scope)
    {
        if (char.IsAscii(text[at]))
            return Spell(text, at, scope);
        int end = at + text.RuneAt(at).Utf16SequenceLength;
        while (char.IsDigit(text[at]) && end - at < LongestForeignNumber && char.IsDigit(text.OrSpace(end)))
            end++;
        SayTransliterated(text, at, end, scope.ForTransliteration(), scope);
        return end - at;
    }

    private int ReadMark(ReadOnlySpan<char> text, int at, Scope scope)
    {
        var first = text.RuneAt(at);
        if (scope.IsWords)
            return first.Utf16SequenceLength;

        int size = first.IsAscii ? 1 : Speller.Name(text[at..], scope.Kit, kits).Length;
        int end = at + size;
        while (end - at < LongestRow && text[end..].StartsWith(text.Slice(at, size)) && (first.IsAscii || Speller.Name(text[end..], scope.Kit, kits).Length == size))
            end += size;
        var (kind, level) = Punctuation.OfMark(text, at, end);
        if (kind == TokenKind.Symbol && !first.IsAscii && ScriptMark(text, at, scope) is { } scriptKind)
            (kind, level) = (scriptKind, PunctuationLevel.All);
        Locate(text, at, end, scope);
        output.Add(kind);
        if (options.Punctuation >= level)
        {
            int firstName = output.Tokens.Count;
            NameRow(text.Slice(at, size), (end - at) / size, scope);
            if (kind != TokenKind.Symbol)
                output.MarkAsNames(firstName);
        }

        return end - at;
    }

    /// <summary>Names each mark of a short row, but counts those of a long one.</summary>
    private void NameRow(ReadOnlySpan<char> mark, int count, Scope scope)
    {
        var name = Speller.Name(mark, scope.Kit, kits);
        if (name.IsCodePoint && options.Punctuation < PunctuationLevel.Most)
        {
            // Some stand for letters, as ㎞ does; the rest are ornaments.
            ScanAll(Transliteration.ToAscii(mark), scope.ForWords());
            return;
        }

        if (count >= ShortestCountedRow)
        {
            ScanAll(count.ToString(CultureInfo.InvariantCulture), scope.ForWords());
            count = 1;
        }

        for (int i = 0; i < count; i++)
            Say(name, scope, inAcronym: false);
    }

    /// <summary>What a mark such as ។ means in the language of the letters before it, or else in the fragment's.</summary>
    private TokenKind? ScriptMark(ReadOnlySpan<char> text, int at, Scope scope)
    {
        if (!char.IsPunctuation(text[at]))
            return null;
        char before = text[..at].TrimEnd(' ') is [.., var last] ? last : ' ';
        return kits.OwnerOf(before)?.Phrasing.KindOf(text[at]) ?? scope.Kit.Phrasing.KindOf(text[at]);
    }

    private void Say(CharacterName name, Scope scope, bool inAcronym)
    {
        foreach (var part in inAcronym ? name.Parts.AsSpan(0, name.PartsInAcronym) : name.Parts)
        {
            if (part.Ipa is not null)
                output.AddWord(part.Text, part.Kit, isExpansion: true, IpaNotation.Parse(part.Ipa));
            else
                ScanAll(part.Text, scope.ForWords() with { Kit = part.Kit });
        }
    }

    /// <summary>Says letters or digits that no language reads by their ASCII spelling, or else by name.</summary>
    private void SayTransliterated(ReadOnlySpan<char> text, int start, int end, Scope inner, Scope scope)
    {
        Locate(text, start, end, scope);
        int count = output.Tokens.Count;
        ScanAll(Transliteration.ToAscii(text[start..end]), inner);
        if (output.Tokens.FindIndex(count, token => token.Kind == TokenKind.Word) < 0)
            SpellAll(text[start..end], scope.ForWords(), inAcronym: false);
    }

    private void ScanAll(ReadOnlySpan<char> text, Scope scope)
    {
        for (int at = 0; at < text.Length && scope.Depth <= Scope.Deepest;)
            at += Scan(text, at, scope);
    }

    public void SpellAll(ReadOnlySpan<char> text, Scope scope, bool inAcronym)
    {
        for (int at = 0; at < text.Length && scope.Depth <= Scope.Deepest;)
            at += char.IsWhiteSpace(text[at]) ? 1 : Spell(text, at, scope, inAcronym);
    }

    /// <summary>Points the next tokens at a range, unless the text only stands in for what is already located.</summary>
    private void Locate(ReadOnlySpan<char> text, int start, int end, Scope scope)
    {
        if (scope.Depth == 0)
            output.Locate(start, end, Characters.CasingOf(text.OrSpace(start)));
    }
}
