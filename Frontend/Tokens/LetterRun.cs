using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.Tokens;

/// <summary>A stretch of letters that one language reads.</summary>
/// <param name="Kit">That language.</param>
/// <param name="End">The index after its last letter.</param>
/// <param name="IsCut">Whether it was ended only to bound look-ahead.</param>
/// <param name="IsForeign">Whether it holds letters that must first be transliterated.</param>
internal readonly record struct LetterRun(LanguageKit Kit, int End, bool IsCut, bool IsForeign)
{
    private const int LongestWord = 64;
    private const int LongestUnspacedRun = 256;
    private const int MostTrailingMarks = 8;

    /// <summary>Finds the run that starts with the letter or mark at <paramref name="start"/>.</summary>
    public static LetterRun At(ReadOnlySpan<char> text, int start, LanguageKits kits)
    {
        var kit = kits.OwnerOf(text[start]) ?? kits.English;
        var language = kit.Language;
        int limit = start + (language.SpacesSeparateWords ? LongestWord : LongestUnspacedRun);
        int end = start;
        int at = start;
        bool isForeign = false;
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
            {
                at += rune.Utf16SequenceLength;
            }
            else if (isForeignLetter || Characters.IsAccent(text[at]))
            {
                isForeign |= !Characters.IsAccent(text[at]);
                end = at += rune.Utf16SequenceLength;
            }
            else
            {
                break;
            }
        }

        return new LetterRun(kit, end, at >= limit, isForeign);
    }
}
