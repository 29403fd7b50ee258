using static SapiVoices.Frontend.Languages.Sinhala.SinhalaScript;

namespace SapiVoices.Frontend.Languages.Sinhala;

/// <summary>Gives one spelling to every way of typing a word: no joiners, and one composed sign on each consonant.</summary>
internal static class SinhalaCleaner
{
    private const char None = '\0';

    public static void Clean(ReadOnlySpan<char> run, CleanText clean)
    {
        char earlySign = None;
        for (int at = 0; at < run.Length;)
        {
            int start = at++;
            if (IsConsonant(run[start]) || IsVowelLetter(run[start]))
            {
                at = AppendCluster(run, start, earlySign, clean);
                earlySign = None;
            }
            else if (run[start] is 'ෙ' or 'ෛ' && at < run.Length && IsConsonant(run[at]))
            {
                // These are drawn before their consonant, and so sometimes typed there.
                earlySign = run[start];
            }
            else if (IsLetter(run[start]))
            {
                clean.Append(run[start], start);
            }
        }
    }

    /// <summary>Appends a letter with its signs, and returns where the next letter starts.</summary>
    private static int AppendCluster(ReadOnlySpan<char> run, int start, char sign, CleanText clean)
    {
        var (letter, ending, at) = (run[start], None, start + 1);
        for (; at < run.Length && !IsConsonant(run[at]) && !IsVowelLetter(run[at]); at++)
        {
            if (IsNasalOrBreath(run[at]))
                ending = run[at];
            else if (IsSign(run[at]) && IsVowelLetter(letter))
                letter = ComposeLetter(letter, run[at]);
            else if (IsSign(run[at]))
                sign = ComposeSign(sign, run[at]);
        }

        foreach (char character in (ReadOnlySpan<char>)[letter, sign, ending])
        {
            if (character != None)
                clean.Append(character, start);
        }

        return at;
    }

    /// <summary>A vowel letter typed as the shorter letter and the sign that it looks like.</summary>
    private static char ComposeLetter(char letter, char sign) => (letter, sign) switch
    {
        ('අ', 'ා') => 'ආ',
        ('අ', 'ැ') => 'ඇ',
        ('අ', 'ෑ') => 'ඈ',
        ('උ', 'ෟ' or 'ෳ') => 'ඌ',
        ('ඍ', 'ෘ') => 'ඎ',
        ('ඏ', 'ෟ') => 'ඐ',
        ('එ', Hal) => 'ඒ',
        ('එ', 'ෙ') => 'ඓ',
        ('ඔ', Hal) => 'ඕ',
        ('ඔ', 'ෟ' or 'ෳ') => 'ඖ',
        _ => letter,
    };

    /// <summary>Joins the parts of a split sign in any order. Of two signs that make no whole, a vowel beats hal and the first stays.</summary>
    private static char ComposeSign(char first, char second) => (first, second) switch
    {
        ('ෙ', Hal) or (Hal, 'ෙ') => 'ේ',
        ('ෙ', 'ා') or ('ා', 'ෙ') => 'ො',
        ('ො', Hal) or (Hal, 'ො') or ('ේ', 'ා') => 'ෝ',
        ('ෙ', 'ෟ' or 'ෳ') => 'ෞ',
        ('ෙ', 'ෙ') => 'ෛ',
        ('ෘ', 'ෘ') => 'ෲ',
        (None or Hal, _) => second,
        _ => first,
    };
}
