using System.Text;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Romanised;
using SapiVoices.Frontend.Runs;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Stages;

/// <summary>
/// Rewrites words in the script of the language that reads them best: the voice's own language where it is typed in Latin letters,
/// and neighbouring languages such as Tamil, Lao and Albanian. The user's headwords stay as they are written.
/// </summary>
internal static class ScriptChange
{
    private const int LongestRun = 256;
    private const int LongestCurrency = 6;

    public static IEnumerable<Block> Apply(IEnumerable<Block> blocks, Request request)
    {
        foreach (var block in blocks)
        {
            if (block.Run.Kind == RunKind.Text)
            {
                RewriteLatin(block.Draft, block.Run.Kit, request);
                RewriteOtherScripts(block.Draft, block.Run.Kit, request);
            }

            yield return block;
        }
    }

    private static void RewriteLatin(Draft draft, LanguageKit voice, Request request)
    {
        var (text, latin) = (draft.Text, request.Options.Latin);
        var spelling = latin == LatinLetters.English ? null : voice.Language.LatinSpelling;
        bool hasAccents = text.AsSpan().ContainsAnyInRange('À', 'ɏ');
        bool hasLatin = text.AsSpan().ContainsAnyInRange('A', 'z');
        var own = spelling is null || !hasLatin ? [] : RomanisedText.OwnWords(text, spelling, latin == LatinLetters.Own);
        if (own.Count == 0 && !hasAccents)
            return;

        var (ownStarts, headwordEnd) = (own.Select(word => word.Start.Value).ToHashSet(), 0);
        foreach (var range in RomanisedText.Lines(text).SelectMany(line => line))
        {
            var sentence = text.AsSpan(range);
            foreach (var place in LatinWords.In(sentence, withEndings: true))
            {
                int start = range.Start.Value + place.Start.Value;
                headwordEnd = Math.Max(headwordEnd, start + HeadwordLength(text, start, voice, request));
                if (start < headwordEnd || IsCurrency(text, start, voice, request))
                    continue;
                var word = sentence[place];
                string? script = hasAccents ? Adopt(word, sentence, request.Kits) : null;
                if ((script ?? (ownStarts.Contains(start) ? spelling!.ToScript(word.ToString()) : null)) is { } found)
                    draft.Replace(start, word.Length, char.IsUpper(word[0]) ? char.ToUpperInvariant(found[0]) + found[1..] : found);
            }
        }

        draft.Commit();
    }

    private static void RewriteOtherScripts(Draft draft, LanguageKit voice, Request request)
    {
        string text = draft.Text;
        if (Ascii.IsValid(text))
            return;
        LanguageKit? last = null;
        for (int start = 0; start < text.Length; start++)
        {
            char first = text[start];
            if (char.IsAscii(first) || last?.Language.IsLetter(first) == true || !char.IsLetter(first)
                || (last = request.Kits.OwnerOf(first, voice)) is not null)
                continue;
            int end = start + 1;
            while (end < text.Length && end - start < LongestRun && ContinuesWord(first, text[end]))
                end++;
            if (HeadwordLength(text, start, voice, request) is > 0 and var length)
                end = start + length;
            else if (Adopt(text.AsSpan(start..end), default, request.Kits) is { } script)
                draft.Replace(start, end - start, script);
            start = end - 1;
        }

        draft.Commit();
    }

    /// <summary>A letter or mark of the same block of 128 characters, or a joiner.</summary>
    private static bool ContinuesWord(char first, char next) =>
        next is '\u200C' or '\u200D'
        || (next >> 7 == first >> 7 && Rune.TryCreate(next, out var rune) && Characters.IsLetterOrMark(rune));

    /// <summary>The Rs of "Rs. 500" is read with its amount.</summary>
    private static bool IsCurrency(string text, int start, LanguageKit voice, Request request)
    {
        var rest = text.AsSpan(start);
        int digit = rest[..Math.Min(rest.Length, LongestCurrency)].IndexOfAnyInRange('0', '9');
        return digit > 0 && voice.Normalizer.Expand(text, start, null, request.Options, []) > digit;
    }

    private static int HeadwordLength(string text, int start, LanguageKit voice, Request request) =>
        request.Dictionaries.Match(text.AsSpan(start), voice, request.Kits.English)?.Written.Length ?? 0;

    private static string? Adopt(ReadOnlySpan<char> word, ReadOnlySpan<char> sentence, LanguageKits kits)
    {
        foreach (var kit in kits.All)
        {
            if (kit.Language.Adopt(word, sentence) is { Length: > 0 } script)
                return script;
        }

        return null;
    }
}
