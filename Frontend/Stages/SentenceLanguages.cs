using System.Globalization;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Normalization;
using SapiVoices.Frontend.Runs;

namespace SapiVoices.Frontend.Stages;

/// <summary>Which language reads what in one sentence. Each answer is worked out when it is first needed.</summary>
internal sealed class SentenceLanguages(ReadOnlyMemory<char> text, int origin, Run run, Request request)
{
    private LanguageKit? winner;
    private EnglishStretch stretch;

    /// <summary>The language that the fragment names, or else the voice's.</summary>
    public LanguageKit Voice => run.Kit;

    /// <summary>The language that reads digits and symbols at a position in the request, where <paramref name="rest"/> starts.</summary>
    public LanguageKit NumbersAt(int position, ReadOnlySpan<char> rest)
    {
        var (choice, english, at) = (request.Options.Numbers, request.Kits.English, position - origin);
        if (choice == NumberLanguage.English && StartsNumber(rest))
            return english;

        // Some hosts name the voice's own language for every fragment, which is no choice.
        if (choice == NumberLanguage.Voice || Voice == english || Voice != request.Voice || (uint)at >= (uint)text.Length)
            return Voice;
        if (!stretch.Covers(at) && !EnglishStretch.IsOtherScript(text.Span[at]))
            stretch = EnglishStretch.Around(text.Span, at, english);
        return stretch.IsEnglishAt(at) || EnglishStretch.JoinsLatinLetters(text.Span, at) ? english : Voice;
    }

    /// <summary>The language that reads a letter. Scripts that none writes go to English, transliterated.</summary>
    public LanguageKit ReaderOf(char letter)
    {
        LanguageKit? only = null;
        foreach (var kit in request.Kits.All)
        {
            if (!kit.Language.IsLetter(letter))
                continue;
            if (only is not null)
                return winner?.Language.IsLetter(letter) == true ? winner : winner = AmongRivals(letter);
            only = kit;
        }

        return only ?? request.Kits.English;
    }

    /// <summary>A sign, a currency or the letters of a code may lead the digits, as in -5, $ 5, Rs. 5 and A4.</summary>
    private static bool StartsNumber(ReadOnlySpan<char> text) => text switch
    {
        [var first, ..] when char.IsNumber(first) || char.IsAsciiLetter(first) => true,
        [var sign, ..] when char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol => true,
        ['+' or '-' or '−' or '±' or '~' or '.' or '(' or '#', var next, ..] => char.IsDigit(next) || next == '$',
        _ => false,
    };

    /// <summary>The language that was asked for; else the one whose alphabet fits the sentence best; else the voice's.</summary>
    private LanguageKit AmongRivals(char letter) => request.Kits.All
        .Where(kit => kit.Language.IsLetter(letter))
        .MaxBy(kit => (run.NamesLanguage && kit == Voice, kit.Language.CountLetters(text.Span).InAlphabet, kit == Voice))!;
}
