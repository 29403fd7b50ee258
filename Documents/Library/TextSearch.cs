using System.Globalization;
using System.Text;

namespace SapiVoices.Documents.Library;

/// <summary>Finds words whatever their case, and whatever spaces and invisible marks lie between them.</summary>
internal static class TextSearch
{
    private const int Context = 30;

    /// <summary>Where each occurrence starts.</summary>
    public static IEnumerable<int> Find(string text, string words)
    {
        string wanted = Fold(words).Text;
        var (searched, sources) = Fold(text);
        for (int from = 0; wanted.Length > 0 && searched.IndexOf(wanted, from, StringComparison.Ordinal) is >= 0 and var found; from = found + wanted.Length)
            yield return sources[found];
    }

    /// <summary>An occurrence and what surrounds it in its paragraph.</summary>
    public static string Excerpt(string text, int offset, int length)
    {
        int start = Math.Max(offset - Context, text.LastIndexOf('\n', offset) + 1);
        int end = Math.Min(offset + length + Context, text.IndexOf('\n', offset) is >= 0 and var lineEnd ? lineEnd : text.Length);
        while (start > 0 && ContinuesCharacter(text[start]) && offset - start < 2 * Context)
            start--;
        while (end < text.Length && ContinuesCharacter(text[end]) && end - offset - length < 2 * Context)
            end++;
        return text[start..end].Trim();
    }

    private static bool ContinuesCharacter(char character) =>
        char.IsLowSurrogate(character) || char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private static (string Text, List<int> Sources) Fold(string text)
    {
        var folded = new StringBuilder();
        var sources = new List<int>();
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsWhiteSpace(text[i]) || char.GetUnicodeCategory(text[i]) == UnicodeCategory.Format)
                continue;
            // Unicode has two spellings of this one character, and recognized text in a library may hold either.
            if (text[i] == '\u0E33')
                folded.Append("\u0E4D\u0E32");
            else
                folded.Append(char.ToLowerInvariant(text[i]));
            while (sources.Count < folded.Length)
                sources.Add(i);
        }

        return (folded.ToString(), sources);
    }
}
