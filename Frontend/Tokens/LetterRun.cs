using System.Text;
using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.Tokens;

/// <summary>A stretch of letters that one language reads. A very long one is cut, to bound look-ahead.</summary>
internal static class LetterRun
{
    private const int LongestWord = 64;
    private const int LongestUnspacedRun = 256;
    private const int MostTrailingMarks = 8;

    public static bool StartsAt(ReadOnlySpan<char> text, int at) =>
        text.RuneAt(at) is var first && Characters.IsLetterOrMark(first) && !Characters.IsInvisible(first);

    /// <summary>The index after the last letter of the run that starts at <paramref name="start"/>.</summary>
    public static int End(ReadOnlySpan<char> text, int start, LanguageKit kit, LanguageKits kits)
    {
        var language = kit.Language;
        int limit = start + (language.SpacesSeparateWords ? LongestWord : LongestUnspacedRun);
        int end = start;
        int at = start;
        while (at < text.Length && (at < limit || (at < limit + MostTrailingMarks && Characters.IsMark(text.RuneAt(at)))))
        {
            if (language.IsLetter(text[at]))
            {
                end = ++at;
                continue;
            }

            var rune = text.RuneAt(at);
            bool isInnerApostrophe = text[at] == '\'' && language.SpacesSeparateWords && language.IsLetter(text.OrSpace(at + 1));
            bool isForeignLetter = kit == kits.English && Characters.IsLetterOrMark(rune) && kits.OwnerOf(text[at]) is null;
            if (isInnerApostrophe || Characters.IsInvisible(rune))
                at += rune.Utf16SequenceLength;
            else if (isForeignLetter || Characters.IsAccent(text[at]))
                end = at += rune.Utf16SequenceLength;
            else
                break;
        }

        return end;
    }

    /// <summary>Whether a run holds letters that no language writes, so that it must first be transliterated.</summary>
    public static bool IsForeign(ReadOnlySpan<char> run, LanguageKit kit, LanguageKits kits)
    {
        for (int at = 0; kit == kits.English && at < run.Length; at += run.RuneAt(at).Utf16SequenceLength)
        {
            if (!Ascii.IsValid(run[at]) && StartsAt(run, at) && !Characters.IsAccent(run[at]) && !kit.Language.IsLetter(run[at]))
                return true;
        }

        return false;
    }
}
