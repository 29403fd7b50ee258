using System.Globalization;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Normalization.Recognizers;
using SapiVoices.Frontend.Normalization.Tables;
using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Normalization;

/// <summary>Turns numbers, abbreviations and addresses into one language's words. One instance serves all threads.</summary>
/// <param name="language">The language.</param>
/// <param name="voiceData">Holds English, whose cue words count in every language.</param>
internal sealed class Normalizer(Language language, DataFolder voiceData)
{
    private const int LongestWordToCheck = 24;

    /// <summary>Each says what it recognises and returns its length, or returns 0. The first to recognise a token wins.</summary>
    private static readonly Func<Reading, int>[] Recognizers =
    [
        Shortcut.Read,
        Hexadecimal.Read,
        DigitString.Read,
        Formula.ReadCell,
        Operator.Read,
        Address.Read,
        Date.Read,
        Duration.Read,
        Time.Read,
        Laughter.Read,
        Telephone.Read,
        Code.Read,
        DigitGroups.Read,
        Quantity.Read,
        Abbreviation.Read,
        RomanNumeral.Read,
        Initials.Read,
        Acronym.Read,
        MixedToken.Read,
        EnclosedWord.Read,
    ];

    private readonly Locale locale = new(language, voiceData);

    /// <summary>Adds the reading of what starts at <paramref name="start"/>, looking only a bounded distance around it.</summary>
    /// <returns>How many characters were read: 0 for an ordinary token.</returns>
    /// <exception cref="VoiceDataException">One of the language's tables is missing or damaged.</exception>
    public int Expand(ReadOnlySpan<char> text, int start, string? hint, ReadingOptions options, List<SpokenToken> output)
    {
        ReadOnlySpan<char> rest = text[start..];
        if (rest.IsEmpty || (hint is null && !HasSpecialShape(rest) && !locale.Abbreviations.HasPrefixOf(rest)))
            return 0;

        var reading = new Reading(new Passage(text, start), locale, Hint.Parse(hint), options, output);
        foreach (var recognize in Recognizers)
        {
            if (recognize(reading) is > 0 and int length)
                return reading.Text.SourceLength(length);
        }

        return 0;
    }

    /// <summary>Whether letters are a unit's symbol, such as km or Rs. A scale, such as "million", is a word.</summary>
    public bool IsUnitSymbol(ReadOnlySpan<char> letters) =>
        locale.Units.Matches(letters) is [var (length, unit), ..] && length == letters.Length && unit.Kind != UnitKind.Scale;

    /// <summary>A quick test that lets ordinary words and punctuation pass without a closer look.</summary>
    private static bool HasSpecialShape(ReadOnlySpan<char> text)
    {
        char first = CharacterClass.Fold(text[0]);
        if (!char.IsLetter(first))
        {
            return char.IsNumber(first)
                || char.GetUnicodeCategory(first) == UnicodeCategory.CurrencySymbol
                || (first is '±' or '.' or '\\' or '*' && !char.IsWhiteSpace(text.OrSpace(1)))
                || first == '+'
                || Operator.MayStart(first, text.OrSpace(1))
                || EnclosedWord.StartsWithLetter(text);
        }

        int end = 1;
        while (end < text.Length && end < LongestWordToCheck && (CharacterClass.IsWordPart(text[end]) || CharacterClass.IsInvisible(text[end])))
            end++;
        if (char.IsUpper(first) && !text[1..end].ContainsAnyInRange('a', 'z') && !char.IsLower(text[end - 1]))
            return true;

        char next = CharacterClass.Fold(text.OrSpace(end));
        char afterNext = text.OrSpace(end + 1);
        return next switch
        {
            '.' when char.IsWhiteSpace(afterNext) => (!char.IsLower(text[end - 1]) && end <= Initials.LongestPiece) || char.IsDigit(text.OrSpace(end + 2)),
            '.' or '$' => true,
            ' ' => char.IsDigit(afterNext) || CharacterClass.IsInvisible(afterNext),
            '@' or ':' or '/' or '\\' or '-' or '_' or '+' => !char.IsWhiteSpace(afterNext),
            _ => char.IsDigit(next),
        };
    }
}
