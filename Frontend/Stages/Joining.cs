using SapiVoices.Frontend.Names;
using SapiVoices.Frontend.Runs;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Stages;

/// <summary>Joins neighbouring text fragments into runs, across bookmarks and changes of style or hint.</summary>
internal static class Joining
{
    private const int LongestShortRequest = 32;

    /// <summary>Analysis that starts again in the middle reads this much first, so that it sees the same context.</summary>
    private const int RunUp = 256;

    public static IEnumerable<Block> Apply(IReadOnlyList<Fragment> fragments, TextPosition from, Request request)
    {
        string? shortText = ShortText(fragments);
        for (int first = 0, end; first < fragments.Count; first = end)
        {
            end = EndOfRun(fragments, first);
            if (end <= from.Fragment || fragments[first].Kind is FragmentKind.Bookmark or FragmentKind.Silence)
                continue;
            var run = Join(fragments, first, end, shortText, request);
            int start = first > from.Fragment ? 0 : run.Parts.LastOrDefault(part => part.Index <= from.Fragment).Start + from.Offset;
            foreach (var block in Block.Of(run, Math.Clamp(start - RunUp, 0, run.Length)))
                yield return block;
        }
    }

    /// <summary>All that the request says, trimmed, if that is a little plain text.</summary>
    public static string? ShortText(IReadOnlyList<Fragment> fragments)
    {
        string found = "";
        foreach (var fragment in fragments)
        {
            if (fragment.Kind is FragmentKind.Bookmark or FragmentKind.Silence)
                continue;
            if (fragment.Kind != FragmentKind.Text || found.Length + fragment.Text.Length > LongestShortRequest)
                return null;
            found = $"{found} {fragment.Text.Span.Trim()}".Trim();
        }

        return found.Length > 0 ? found : null;
    }

    private static int EndOfRun(IReadOnlyList<Fragment> fragments, int first)
    {
        int end = first + 1;
        while (fragments[first].Kind == FragmentKind.Text && end < fragments.Count && Continues(fragments[end]))
            end++;
        return end;

        bool Continues(Fragment next) =>
            next.Kind == FragmentKind.Bookmark || (next.Kind == FragmentKind.Text && next.Language == fragments[first].Language);
    }

    private static Run Join(IReadOnlyList<Fragment> fragments, int first, int end, string? shortText, Request request)
    {
        var opening = fragments[first];
        var named = request.Kits.Find(opening.Language);
        var kit = named ?? request.Voice;
        var phonemes = opening.Kind == FragmentKind.Phonemes ? kit.IpaReader.Read(opening.Substitute) : null;
        var kind = phonemes is not null ? RunKind.Phonemes
            : opening.Kind == FragmentKind.Spell ? RunKind.Spelled
            : opening.Hint is null && shortText is not null && IsKeystroke(shortText, request with { Voice = kit }) ? RunKind.Keystroke
            : RunKind.Text;
        return new Run(kind, kit, PlaceParts(fragments, first, end, request)) { Phonemes = phonemes, NamesLanguage = named is not null };
    }

    private static List<RunPart> PlaceParts(IReadOnlyList<Fragment> fragments, int first, int end, Request request)
    {
        bool keepsSpaces = end > first + 1 && Enumerable.Range(first, end - first)
            .Any(index => fragments[index].Kind == FragmentKind.Text && fragments[index].Text.Span.ContainsAny(' ', '\n'));
        List<RunPart> parts = [new(first, fragments[first], 0)];
        for (int index = first + 1; index < end; index++)
        {
            if (fragments[index] is not { Kind: FragmentKind.Text, Text.Span: [var right, ..] } fragment)
                continue;
            bool needsSpace = parts[^1].Text is [.., var left] && Seams.NeedsSpace(left, right, keepsSpaces, request.Kits);
            parts.Add(new RunPart(index, fragment, parts[^1].End + (needsSpace ? 1 : 0)));
        }

        return parts;
    }

    /// <summary>Whether a whole request is one character that is best said by name.</summary>
    private static bool IsKeystroke(string text, Request request)
    {
        var (kits, voice, _, dictionaries) = request;
        return text.Length <= CharacterNames.LongestCharacter && !char.IsNumber(text[0])
            && (text.Length == 1 || Speller.Name(text, voice, kits).Length == text.Length)
            && dictionaries.Find(text, voice, kits.OwnerOf(text[0], voice) ?? voice) is null;
    }
}
