using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Stages;

/// <summary>Turns Latin letters that were typed for those of another script, as in "сè", into that script's.</summary>
internal static class LookAlikes
{
    private const int LongestWord = 3;

    public static void Replace(Draft draft, LanguageKit voice, LanguageKits kits)
    {
        ReplaceWhere(draft, Touching);
        ReplaceWhere(draft, Surrounding);

        LanguageKit? Touching(string text, int start, int end) => OwnerAt(text, start - 1) ?? OwnerAt(text, PastAccent(text, end));

        // A short word can consist of look-alikes alone.
        LanguageKit? Surrounding(string text, int start, int end)
        {
            int next = PastAccent(text, end);
            bool isShortWord = end - start <= LongestWord && char.IsLower(text[start])
                && text.AsSpan().OrSpace(start - 1) == ' ' && text.AsSpan().OrSpace(next) == ' ';
            return isShortWord && OwnerAt(text, start - 2) is { } before && before == OwnerAt(text, next + 1) ? before : null;
        }

        LanguageKit? OwnerAt(ReadOnlySpan<char> text, int at) =>
            char.IsLetter(text.OrSpace(at)) && !Characters.IsLatin(text[at]) ? kits.OwnerOf(text[at], voice) : null;
    }

    private static int PastAccent(ReadOnlySpan<char> text, int at) => Characters.IsAccent(text.OrSpace(at)) ? at + 1 : at;

    private static void ReplaceWhere(Draft draft, Func<string, int, int, LanguageKit?> languageMeant)
    {
        string text = draft.Text;
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            end = start;
            while (end < text.Length && Characters.IsLatin(text[end]))
                end++;
            if (end > start && languageMeant(text, start, end)?.LookAlikes is { } meant && Respell(text[start..end], meant) is { } letters)
                draft.Replace(start, end - start, letters);
        }

        draft.Commit();
    }

    private static string? Respell(string latin, Dictionary<char, char> meant) =>
        latin.All(meant.ContainsKey) ? string.Concat(latin.Select(letter => meant[letter])) : null;
}
