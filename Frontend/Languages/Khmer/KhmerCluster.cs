using static SapiVoices.Frontend.Languages.Khmer.KhmerScript;

namespace SapiVoices.Frontend.Languages.Khmer;

/// <summary>One written cluster of a clean word: a letter with its subscripts and signs.</summary>
internal readonly ref struct KhmerCluster
{
    public KhmerCluster(ReadOnlySpan<char> word, int start)
    {
        int end = start;
        if (start < word.Length)
        {
            end++;
            while (end < word.Length && (IsMark(word[end]) || (word[end - 1] == Coeng && IsBase(word[end]))))
                end++;
        }

        Start = start;
        Text = word[start..end];
    }

    public int Start { get; }

    public int End => Start + Text.Length;

    /// <summary>Empty past the end of the word.</summary>
    public ReadOnlySpan<char> Text { get; }

    public char Base => Text.IsEmpty ? '\0' : Text[0];

    public char Subscript => Text.IndexOf(Coeng) is >= 0 and var at && at + 1 < Text.Length ? Text[at + 1] : '\0';

    public char Vowel => Text.IndexOfAnyInRange('ា', 'ៅ') is >= 0 and var at ? Text[at] : '\0';

    /// <summary>The last of its letters that is not weak, which sets its series; NUL if there is none.</summary>
    public char StrongLetter
    {
        get
        {
            for (int i = Text.Length - 1; i >= 0; i--)
            {
                if (IsBase(Text[i]) && !IsWeak(Text[i]))
                    return Text[i];
            }

            return '\0';
        }
    }

    /// <summary>A consonant with nothing that spells a vowel, so that it may close the syllable before it.</summary>
    public bool IsBare => IsConsonant(Base) && !Text.ContainsAnyInRange('ា', Yuukaleapintu) && !Has(Samyok) && !Has(Ahsda) && !Has(Kakabat);

    /// <summary>Whether a sign ties it to the syllable before it.</summary>
    public bool NeverStartsWord => Has(Bantoc) || Has(Toandakhiat) || Has(Robat);

    public bool Has(char sign) => Text.Contains(sign);

    /// <summary>The end of the stretch from <paramref name="start"/> that no word boundary can divide.</summary>
    public static int UnbreakableEnd(ReadOnlySpan<char> run, int start)
    {
        int end = new KhmerCluster(run, start).End;
        while (new KhmerCluster(run, end) is { NeverStartsWord: true } next)
            end = next.End;
        return end;
    }
}
