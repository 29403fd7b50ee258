using System.Text;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Dictionaries;

/// <summary>The text format of a user's dictionary, which docs/dictionary.md describes.</summary>
internal static class DictionaryFile
{
    public const string Header = HeaderStart + "1";
    public const int LongestHeadword = 100;

    private const string HeaderStart = "# SapiVoices dictionary, version ";

    public static string PathOf(string userFolder, Language language) => Path.Combine(userFolder, "dictionaries", $"{language.Code}.txt");

    /// <summary>Whether the text starts with the header of a version that this release does not know.</summary>
    public static bool IsFromLaterRelease(ReadOnlySpan<char> text) => text.StartsWith(HeaderStart)
        && (!text.StartsWith(Header) || char.IsDigit(text.OrSpace(Header.Length)));

    public static bool IsIpa(ReadOnlySpan<char> reading) => reading is ['/', _, .., '/'];

    public static bool IsComment(ReadOnlySpan<char> line) => line.TrimStart('\uFEFF').Trim() is "" or "#" || line.TrimStart('\uFEFF').StartsWith("# ");

    /// <summary>Divides a line at its tab, or else at " = ", and returns what is wrong with it, if anything.</summary>
    public static string? Split(ReadOnlySpan<char> line, out ReadOnlySpan<char> headword, out ReadOnlySpan<char> reading)
    {
        line = line.Trim();
        var (at, length) = line.IndexOf('\t') is >= 0 and var tab ? (tab, 1) : (line.IndexOf(" = "), 3);
        headword = at < 0 ? line : line[..at].Trim();
        reading = at < 0 ? default : line[(at + length)..].Trim();
        return at < 0 ? "it needs a word, a tab and how to say it" : FindFault(headword, reading);
    }

    public static string? FindFault(ReadOnlySpan<char> headword, ReadOnlySpan<char> reading)
    {
        if (headword.IsWhiteSpace() || reading.IsWhiteSpace())
            return "it needs both a word and how to say it";
        if (headword.Length > LongestHeadword || reading.Length > IpaReader.LongestText)
            return $"a word may have {LongestHeadword} characters, and how to say it {IpaReader.LongestText}";
        if (HasControls(headword) || HasControls(reading))
            return "it holds a line break, a further tab or a control character";
        if (headword.StartsWith("# "))
            return "a word cannot start with '# ', which marks a comment";
        return IsIpa(reading) ? IpaReader.FindFault(reading) : null;
    }

    /// <summary>Appends the form that a headword is looked up by: cleaned like text, and in lower case unless it is all capitals.</summary>
    public static void AppendKey(ReadOnlySpan<char> headword, Language language, CleanText scratch, List<char> key)
    {
        int start = key.Count;
        bool keepsCase = IsCapitals(headword);
        bool isWord = !keepsCase;
        foreach (char written in headword)
        {
            char character = Characters.Fold(keepsCase ? written : char.ToLowerInvariant(written));
            if (Rune.TryCreate(character, out var rune) && Characters.IsInvisible(rune) && character is not ('\u200D' or '\uFE0F'))
                continue;
            isWord &= language.IsLetter(character) || character == '\u200D' || Characters.IsAccent(character);
            key.Add(character);
        }

        if (!isWord)
            return;
        scratch.Clear();
        language.Clean(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(key)[start..], scratch);
        if (scratch.Length == 0)
            return;
        key.RemoveRange(start, key.Count - start);
        key.AddRange(scratch.Span);
    }

    private static bool IsCapitals(ReadOnlySpan<char> word)
    {
        int capitals = 0;
        foreach (char character in word)
        {
            if (char.IsLower(character))
                return false;
            capitals += char.IsUpper(character) ? 1 : 0;
        }

        return capitals > 1;
    }

    private static bool HasControls(ReadOnlySpan<char> text) => text.ContainsAnyInRange('\0', '\u001F') || text.ContainsAny('\u0085', '\u2028', '\u2029');
}
