using static SapiVoices.Frontend.Languages.Khmer.KhmerScript;

namespace SapiVoices.Frontend.Languages.Khmer;

/// <summary>
/// Gives one spelling to all the ways of typing a cluster that look alike on the screen:
/// letter, robat, subscripts with រ last, shifter, vowel, then the other signs.
/// </summary>
internal static class KhmerCleaner
{
    private const int MostSubscripts = 3;
    private const string VowelsAbove = "ិីឹឺើ";

    /// <summary>The signs that follow the subscripts, in canonical order.</summary>
    private const string SignOrder = "៉៊េែៃើឿៀុូួិីឹឺោៅាំ់៍៎៏័ះៈ";

    public static void Clean(ReadOnlySpan<char> run, CleanText clean)
    {
        for (int at = 0; at < run.Length;)
        {
            if (IsBase(run[at]) || IsMark(run[at]))
            {
                at = CleanCluster(run, at, clean);
                continue;
            }

            bool breaksWords = run[at] == ZeroWidthSpace && clean.Length > 0 && clean.Span[^1] != ZeroWidthSpace;
            if (breaksWords || run[at] == Repeat)
                clean.Append(run[at], at);
            at++;
        }
    }

    private static int CleanCluster(ReadOnlySpan<char> run, int start, CleanText clean)
    {
        Span<char> subscripts = stackalloc char[MostSubscripts];
        var (letter, signs, count) = (IsBase(run[start]) ? run[start] : '\0', default(SignSet), 0);
        int end = letter == '\0' ? start : start + 1;
        bool afterCoeng = false;
        // Invisible characters belong to the cluster only when more of it follows them.
        for (int at = end; at < run.Length && run[at] != Repeat; at++)
        {
            char character = run[at];
            if (IsBase(character))
            {
                if (!afterCoeng)
                    break;
                if (count < MostSubscripts && !subscripts[..count].Contains(character))
                    subscripts[count++] = character;
                afterCoeng = false;
            }
            else if (IsMark(character))
            {
                afterCoeng |= character == Coeng;
                signs.Add(character == '\u17D3' ? Nikahit : character);
            }
            else
            {
                continue;
            }

            end = at + 1;
        }

        subscripts = subscripts[..count];
        char current = ReplaceDeprecated(letter, ref signs);
        OrderSubscripts(current, subscripts);
        JoinSplitVowels(ref signs);
        RestoreShifter(current, subscripts.IsEmpty, ref signs);
        if (letter == 'ឨ')
            clean.Append('ឧ', start);
        Write(current, subscripts, signs, clean, start);
        return end;
    }

    private static char ReplaceDeprecated(char letter, ref SignSet signs)
    {
        if (letter == 'ឤ')
            signs.Add('ា');
        return letter switch
        {
            'ឣ' or 'ឤ' => 'អ',
            'ឨ' => 'ក',
            'ឲ' => 'ឱ',
            _ => letter,
        };
    }

    private static void OrderSubscripts(char letter, Span<char> subscripts)
    {
        int ro = subscripts.IndexOf('រ');
        if (ro >= 0)
        {
            subscripts[(ro + 1)..].CopyTo(subscripts[ro..]);
            subscripts[^1] = 'រ';
        }

        // Subscript ដ and ត have one shape, so typists use either. Only under ស does the choice tell words apart.
        if (subscripts is ['ដ' or 'ត', ..] && !subscripts[1..].ContainsAny('ដ', 'ត'))
        {
            if (ro >= 0 || letter is 'ន' or 'ត' or 'រ')
                subscripts[0] = 'ត';
            else if (letter != 'ស')
                subscripts[0] = 'ដ';
        }
    }

    private static void JoinSplitVowels(ref SignSet signs)
    {
        if (signs.Has('េ') && signs.Remove('ី'))
            signs.Add('ើ');
        if (signs.Has('េ') && signs.Remove('ា'))
            signs.Add('ោ');
        if (signs.HasAny("ើឿៀោៅ"))
            signs.Remove('េ');
    }

    /// <summary>Under a vowel written above, either shifter is drawn like ុ, and so any of the three gets typed.</summary>
    private static void RestoreShifter(char letter, bool standsAlone, ref SignSet signs)
    {
        if (!signs.HasAny(VowelsAbove) && !(signs.Has('ា') && signs.Has(Nikahit)))
            return;
        bool firstSeries = letter != 'ប' && !IsSecondSeries(letter);
        var (fitting, other) = firstSeries ? (Triisap, Muusikatoan) : (Muusikatoan, Triisap);
        bool mistyped = signs.Remove('ុ') && !signs.HasAny("៉៊");
        if (mistyped || (standsAlone && (firstSeries || IsWeak(letter)) && signs.Remove(other)))
            signs.Add(fitting);
    }

    private static void Write(char letter, ReadOnlySpan<char> subscripts, SignSet signs, CleanText clean, int source)
    {
        if (letter != '\0')
            clean.Append(letter, source);
        if (signs.Has(Robat))
            clean.Append(Robat, source);
        foreach (char subscript in subscripts)
        {
            clean.Append(Coeng, source);
            clean.Append(subscript, source);
        }

        foreach (char sign in SignOrder)
        {
            if (signs.Has(sign))
                clean.Append(sign, source);
        }
    }

    private struct SignSet
    {
        private long bits;

        public readonly bool Has(char sign) => (bits & Bit(sign)) != 0;

        public readonly bool HasAny(string signs)
        {
            foreach (char sign in signs)
            {
                if (Has(sign))
                    return true;
            }

            return false;
        }

        public void Add(char sign) => bits |= Bit(sign);

        public bool Remove(char sign)
        {
            bool had = Has(sign);
            bits &= ~Bit(sign);
            return had;
        }

        private static long Bit(char sign) => 1L << (sign - '\u17B4');
    }
}
