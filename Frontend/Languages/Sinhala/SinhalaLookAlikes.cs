using SapiVoices.Frontend.Tokens;
using static SapiVoices.Frontend.Languages.Sinhala.SinhalaScript;

namespace SapiVoices.Frontend.Languages.Sinhala;

/// <summary>Mends the look-alikes that no word could hold where they stand.</summary>
internal static class SinhalaLookAlikes
{
    public static void Mend(Draft draft)
    {
        var text = draft.Text.AsSpan();
        for (int at = 0; at < text.Length; at++)
        {
            if (Meant(text.OrSpace(at - 1), text[at], text[(at + 1)..]) is { } meant)
                draft.Replace(at, 1, meant);
        }

        draft.Commit();
    }

    private static string? Meant(char before, char typed, ReadOnlySpan<char> rest) => typed switch
    {
        'o' when EndsInVowel(before) && !char.IsAsciiLetterOrDigit(rest.OrSpace(0)) => "ං",
        '0' when EndsInVowel(before) && IsConsonant(rest.OrSpace(0)) => "ං",

        // On round letters, hal is a loop above like that of the i sign.
        'ි' when before == 'ෙ' => $"{Hal}",

        // ඞ takes no vowel sign, and stands only before a velar. ඹ starts no word.
        'ඞ' when IsSign(rest.OrSpace(0)) && rest is not [Hal, >= 'ක' and <= 'ඝ', ..] => "ඩ",
        'ඹ' when !IsLetter(before) && before is not (>= '\u200B' and <= '\u200D') && StartsLikeO(rest) => "ඔ",
        _ => null,
    };

    private static bool EndsInVowel(char character) => IsLetter(character) && character != Hal && !IsNasalOrBreath(character);

    private static bool StartsLikeO(ReadOnlySpan<char> rest) => IsConsonant(rest.OrSpace(0)) || rest is [Hal, ..];
}
