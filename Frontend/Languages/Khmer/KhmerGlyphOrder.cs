using System.Runtime.InteropServices;
using static SapiVoices.Frontend.Languages.Khmer.KhmerScript;

namespace SapiVoices.Frontend.Languages.Khmer;

/// <summary>
/// Old fonts are typed from left to right, so three vowels and subscript រ come before the letter that they follow in speech.
/// </summary>
internal static class KhmerGlyphOrder
{
    public static void Order(CleanText drawn, CleanText spelled)
    {
        var glyphs = drawn.Span;
        var cluster = new List<char>();
        var clean = new CleanText();
        for (int start = 0, end; start < glyphs.Length; start = end)
        {
            int letter = start;
            while (LeadingLength(glyphs[letter..]) is > 0 and var length)
                letter += length;
            if (letter == glyphs.Length || !IsBase(glyphs[letter]))
            {
                end = Math.Max(letter, start + 1);
                for (int at = start; at < end; at++)
                    spelled.Append(glyphs[at], drawn.SourceOf(at));
                continue;
            }

            end = EndOfCluster(glyphs, letter);
            cluster.Clear();
            cluster.AddRange(glyphs[letter..end]);
            cluster.AddRange(glyphs[start..letter]);
            cluster.RemoveAll(glyph => glyph == ' ');
            RestoreNyo(cluster);
            clean.Clear();
            KhmerCleaner.Clean(CollectionsMarshal.AsSpan(cluster), clean);
            foreach (char character in clean.Span)
                spelled.Append(character, drawn.SourceOf(start));
        }
    }

    /// <summary>Typists nudge a sign into place with a space, and a PDF may leave a gap before one.</summary>
    private static bool Trails(ReadOnlySpan<char> glyphs)
    {
        var rest = glyphs[0] == ' ' ? glyphs[1..] : glyphs;
        return rest is [var first, ..] && IsMark(first) && LeadingLength(rest) == 0;
    }

    /// <summary>The end of what is drawn on, under and after a letter.</summary>
    public static int EndOfCluster(ReadOnlySpan<char> glyphs, int letter)
    {
        int end = letter + 1;
        while (end < glyphs.Length && (glyphs[end - 1] == Coeng || Trails(glyphs[end..])))
            end++;
        return end;
    }

    /// <summary>The length of the sign that the glyphs start with, if it is drawn before its letter; else 0.</summary>
    public static int LeadingLength(ReadOnlySpan<char> glyphs) => glyphs switch
    {
        ['េ' or 'ែ' or 'ៃ', ..] => 1,
        [Coeng, 'រ', ..] => 2,
        _ => 0,
    };

    /// <summary>Over a subscript ញ loses its tail, and typists make what is left from ព and ា.</summary>
    private static void RestoreNyo(List<char> cluster)
    {
        if (cluster is ['ព', 'ា', Coeng, not 'រ', ..] or ['ព', Coeng, 'ច' or 'ឆ' or 'ជ' or 'ឈ' or 'ញ', 'ា', ..])
        {
            cluster[0] = 'ញ';
            cluster.Remove('ា');
        }
    }
}
