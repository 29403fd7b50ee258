using System.Globalization;
using System.Text;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Names;

/// <summary>Text to be read in a language, or one word of it with its sounds given.</summary>
internal readonly record struct NamePart(string Text, LanguageKit Kit, string? Ipa = null);

/// <summary>What a character is called.</summary>
/// <param name="Length">The UTF-16 length of the character or sequence.</param>
/// <param name="Parts">What to say.</param>
internal sealed record CharacterName(int Length, NamePart[] Parts)
{
    /// <summary>An acronym leaves out the key word that tells like-sounding letters apart.</summary>
    public int PartsInAcronym { get; init; } = Parts.Length;

    /// <summary>Whether no name is known, so that the parts give its code point.</summary>
    public bool IsCodePoint { get; init; }
}

/// <summary>Finds a name for any character.</summary>
internal static class Speller
{
    /// <summary>Names the character that the text starts with: a letter in its own language, anything else in the voice's if it can.</summary>
    public static CharacterName Name(ReadOnlySpan<char> text, LanguageKit voice, LanguageKits kits)
    {
        var rune = text.RuneAt(0);
        bool isSequence = !char.IsLetter(text[0]) && text.OrSpace(1) is '\uFE0F' or '\u20E3';
        if (isSequence && FromSymbols(text, voice) is { Length: > 1 } sequence)
            return sequence;
        if (kits.OwnerOf(text[0], voice) is { } owner && FromTable(text, owner) is { } letter)
            return letter;
        if (FromTable(text, voice) is { } listed)
            return listed;
        if (Rune.IsDigit(rune))
            return new(rune.Utf16SequenceLength, [new(Rune.GetNumericValue(rune).ToString(CultureInfo.InvariantCulture), voice)]);
        if (Characters.Fold(text[0]) is > ' ' and var plain && plain != text[0])
            return Name([plain], voice, kits);
        if (!Rune.IsLetter(rune) && (FromSymbols(text, voice) ?? FromSymbols(text, kits.English)) is { } symbol)
            return symbol;
        if (ForeignLetter(text, kits.English) is { } foreign)
            return foreign;
        foreach (var kit in kits.All)
        {
            if (FromTable(text, kit) is { } elsewhere)
                return elsewhere;
        }

        return ByCodePoint(char.IsSurrogate(text[0]) && rune.IsBmp ? text[0] : rune.Value, voice, kits) with { Length = rune.Utf16SequenceLength };
    }

    /// <summary>Whether letters in running text are no word: a lone č, or a symbol of mathematics such as π or Δt.</summary>
    public static bool IsSaidByName(ReadOnlySpan<char> letters) => letters switch
    {
        [var only] => IsGreek(only) || (Characters.IsLatin(only) && only > 'ÿ') || only is 'ç' or 'Ç' or 'ñ' or 'Ñ' or 'ß',
        [var first, var second] => (IsGreek(first) && char.IsAsciiLetter(second)) || (char.IsAsciiLetter(first) && IsGreek(second)),
        _ => false,
    };

    private static bool IsGreek(char letter) => letter is (>= 'Α' and <= 'Ω') or (>= 'α' and <= 'ω');

    private static CharacterName? FromTable(ReadOnlySpan<char> text, LanguageKit kit)
    {
        if (kit.Names.Find(text) is not var (length, name, ipa))
            return null;
        string[] texts = name.Split(", ");
        string[] sounds = ipa?.Split(" | ") ?? [];
        return new(length, [.. texts.Select((part, i) => new NamePart(part, kit, sounds.ElementAtOrDefault(i)))]) { PartsInAcronym = 1 };
    }

    private static CharacterName? FromSymbols(ReadOnlySpan<char> text, LanguageKit kit) =>
        kit.Names.Symbols.Find(text) is var (length, name) ? new(length, [new(name, kit)]) : null;

    /// <summary>In a name such as "a acute" the first word is a letter, and no article.</summary>
    private static CharacterName? ForeignLetter(ReadOnlySpan<char> text, LanguageKit english)
    {
        if (english.Names.ForeignLetters.Find(text) is not var (length, name))
            return null;
        return name is [var letter, ' ', .. var accent] && FromTable([letter], english) is { } plain
            ? new(length, [.. plain.Parts, new(accent, english)])
            : new(length, [new(name, english)]);
    }

    private static CharacterName ByCodePoint(int codePoint, LanguageKit voice, LanguageKits kits)
    {
        var digits = codePoint.ToString("x", CultureInfo.InvariantCulture).SelectMany(
            digit => char.IsAsciiDigit(digit) ? [new(digit.ToString(), voice)] : FromTable([digit], kits.English)?.Parts ?? []);
        return new(1, [new(voice.Names.CodePointWord, voice), .. digits]) { IsCodePoint = true };
    }
}
