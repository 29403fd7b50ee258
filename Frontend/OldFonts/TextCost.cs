using System.Buffers;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.OldFonts;

/// <summary>The bits that it takes to write a text of one language and English. Of two readings, the cheaper is the likelier.</summary>
internal readonly struct TextCost(Language language, Language english)
{
    private const double Digit = 4;
    private const double UsualSign = 4;
    private const double JoiningSign = 7;
    private const double OddSign = 11;
    private const double InnerCapital = 7;

    // Passwords, abbreviations and other languages cost no more than letters drawn by lot.
    private const double AnyLetter = 5.2;
    private const double AnyAccentedLetter = 9;
    private const double AnyEnd = 5;
    private const double NoVowel = 4;

    private static readonly SearchValues<char> Vowels = SearchValues.Create("aeiouyAEIOUY");

    public double Of(ReadOnlySpan<char> text)
    {
        double bits = 0;
        for (int start = 0, end; start < text.Length; start = end)
        {
            bool isLatin = IsLatin(text[start]);
            end = start + 1;
            if (!isLatin && !language.IsLetter(text[start]))
            {
                bits += OfSign(text.OrSpace(start - 1), text[start], text.OrSpace(end));
                continue;
            }

            while (end < text.Length && Continues(text[end], isLatin) && !IsInnerCapital(text, end))
                end++;
            bits += isLatin ? OfLatin(text[start..end]) : language.SpellingModel.Of(text[start..end]).Bits;
            bits += IsInnerCapital(text, start) ? InnerCapital : 0;
        }

        return bits;
    }

    private bool Continues(char next, bool isLatin) => isLatin ? IsLatin(next) : language.IsLetter(next) || SpellingModel.IsInvisible(next);

    private static bool IsLatin(char character) => Characters.IsLatin(character) || character is >= '\u1E00' and <= '\u1EFF';

    private static bool IsInnerCapital(ReadOnlySpan<char> text, int at) => char.IsUpper(text[at]) && char.IsLower(text.OrSpace(at - 1));

    private double OfLatin(ReadOnlySpan<char> word)
    {
        double byLot = AnyEnd + (word.ContainsAny(Vowels) || char.IsUpper(word[^1]) ? 0 : NoVowel);
        foreach (char letter in word)
            byLot += letter is >= '\u0080' and <= '\u00FF' ? AnyAccentedLetter : AnyLetter;
        return Math.Min(byLot, english.SpellingModel.Of(word).Bits);
    }

    private static double OfSign(char before, char sign, char after) => sign switch
    {
        _ when char.IsWhiteSpace(sign) || SpellingModel.IsInvisible(sign) => 0,
        _ when char.IsDigit(sign) => Digit,
        '(' or '[' or '"' or '\'' or '“' or '‘' or '„' or '«' when !char.IsLetter(before) => UsualSign,
        '.' or ',' or ':' or ';' or '!' or '?' or ')' or ']' or '"' or '\'' or '”' or '“' or '’' or '»'
            when !char.IsLetter(after) => UsualSign,
        '-' or '\'' or '’' or '.' or '/' or '_' or '–' or '—' => JoiningSign,
        > '\u0530' and < '\u2000' when char.IsPunctuation(sign) => UsualSign,
        _ => OddSign,
    };
}
