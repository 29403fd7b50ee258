using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.Tokens;

/// <summary>
/// The cleaned-up text around the reading position. Clean-up swaps one character for one,
/// so an index in the window plus <see cref="Start"/> is an index in the text.
/// </summary>
internal sealed class TextWindow(ReadOnlyMemory<char> text, LanguageKits kits)
{
    private const int Behind = 128;
    private const int Ahead = 640;
    private const int LongestLookAlikeWord = 3;
    private const char Escape = '\e';
    private const char WordJoiner = '\u2060';

    private readonly char[] buffer = new char[Math.Min(text.Length, 2048)];
    private int length;

    public int Start { get; private set; }

    public ReadOnlySpan<char> Span => buffer.AsSpan(0, length);

    /// <summary>Makes sure that the window holds a margin on either side of a position in the text.</summary>
    public void MoveTo(int position)
    {
        if (Math.Min(position + Ahead, text.Length) <= Start + length)
            return;
        Start = Math.Max(0, position - Behind);
        length = Math.Min(buffer.Length, text.Length - Start);
        var source = text.Span.Slice(Start, length);
        for (int i = 0; i < source.Length; i++)
            buffer[i] = Characters.Fold(source[i]);
        if (source.Contains(Escape))
            HideColourCodes(source);
        if (!System.Text.Ascii.IsValid(Span))
            ReplaceLookAlikes(buffer.AsSpan(0, length));
    }

    /// <summary>Text saved from a terminal holds codes such as ESC [ 3 1 m, even inside words.</summary>
    private void HideColourCodes(ReadOnlySpan<char> source)
    {
        for (int at = 0; at < source.Length; at++)
        {
            if (source[at..] is [Escape, '[', .. var rest] && rest.TrimStart("0123456789;") is ['m' or 'K', .. var after])
                buffer.AsSpan(at, source.Length - after.Length - at).Fill(WordJoiner);
        }
    }

    /// <summary>Turns Latin letters that were typed for those of another script, as in "сè", into that script's.</summary>
    private void ReplaceLookAlikes(Span<char> window)
    {
        for (int start = 0; start < window.Length; start++)
        {
            int end = start;
            while (end < window.Length && Characters.IsLatin(window[end]))
                end++;
            if (end > start && SurroundingLanguage(window, start, end) is { } kit)
                ReplaceAllOrNone(window[start..end], kit.LookAlikes);
            start = end;
        }
    }

    private LanguageKit? SurroundingLanguage(ReadOnlySpan<char> window, int start, int end)
    {
        int next = Characters.IsAccent(window.OrSpace(end)) ? end + 1 : end;
        if ((NonLatinOwner(window.OrSpace(start - 1)) ?? NonLatinOwner(window.OrSpace(next))) is { } touching)
            return touching;

        // A short word can consist of look-alikes alone.
        bool isShortWord = end - start <= LongestLookAlikeWord && char.IsLower(window[start])
            && window.OrSpace(start - 1) == ' ' && window.OrSpace(next) == ' ';
        return isShortWord && NonLatinOwner(window.OrSpace(start - 2)) is { } before && before == NonLatinOwner(window.OrSpace(next + 1)) ? before : null;
    }

    private LanguageKit? NonLatinOwner(char character) => char.IsLetter(character) && !Characters.IsLatin(character) ? kits.OwnerOf(character) : null;

    private static void ReplaceAllOrNone(Span<char> letters, Dictionary<char, char> lookAlikes)
    {
        foreach (char letter in letters)
        {
            if (!lookAlikes.ContainsKey(letter))
                return;
        }

        foreach (ref char letter in letters)
            letter = lookAlikes[letter];
    }
}
