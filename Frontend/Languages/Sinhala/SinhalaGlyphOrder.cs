using System.Text;
using static SapiVoices.Frontend.Languages.Sinhala.SinhalaScript;

namespace SapiVoices.Frontend.Languages.Sinhala;

/// <summary>Old fonts are typed stroke by stroke: the kombuva comes before its letter, and many vowels are two or three glyphs.</summary>
internal static class SinhalaGlyphOrder
{
    private const char Kombuva = 'ෙ';
    private const char Joiner = '\u200D';

    public static void Order(CleanText drawn, CleanText spelled)
    {
        var glyphs = drawn.Span;
        var cluster = new StringBuilder();
        var signs = new StringBuilder();
        for (int start = 0, end; start < glyphs.Length; start = end)
        {
            int letter = glyphs[start..].IndexOfAnyExcept(Kombuva) is >= 0 and var count ? start + count : glyphs.Length - 1;
            cluster.Clear().Append(glyphs[letter]);
            signs.Clear().Append(glyphs[start..letter]);
            end = letter + 1;
            while (IsLetter(glyphs[letter]) && end < glyphs.Length && IsSign(glyphs[end]) && glyphs[end] != Kombuva)
            {
                // A joined consonant belongs before the vowel, whichever was typed first.
                int length = glyphs[end..] is [Hal, Joiner, _, ..] ? 3 : 1;
                (length == 1 ? signs : cluster).Append(glyphs.Slice(end, length));
                end += length;
            }

            for (int i = 0; i < signs.Length; i++)
                Add(cluster, signs[i]);
            for (int i = 0; i < cluster.Length; i++)
                spelled.Append(cluster[i], drawn.SourceOf(start));
        }
    }

    private static void Add(StringBuilder cluster, char sign)
    {
        if (Joined(cluster[^1], sign) is { } joined)
            cluster[^1] = joined;
        else if (cluster[^1] != sign)
            cluster.Append(sign);
    }

    private static char? Joined(char first, char second) => (first, second) switch
    {
        (Kombuva, Kombuva) => 'ෛ',
        (Kombuva, Hal) => 'ේ',
        (Kombuva, 'ා') => 'ො',
        (Kombuva, 'ෟ') => 'ෞ',
        ('ො', Hal) or ('ේ', 'ා') => 'ෝ',
        ('ෘ', 'ෘ') => 'ෲ',
        ('අ', 'ා') => 'ආ',
        ('අ', 'ැ') => 'ඇ',
        ('අ', 'ෑ') => 'ඈ',
        ('උ', 'ෟ') => 'ඌ',
        ('ඍ', 'ෘ') => 'ඎ',
        ('එ', Hal) => 'ඒ',
        ('එ', Kombuva) => 'ඓ',
        ('ඔ', Hal) => 'ඕ',
        ('ඔ', 'ෟ') => 'ඖ',
        _ => null,
    };
}
