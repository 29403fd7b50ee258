namespace SapiVoices.Synth.Salvaging;

/// <summary>Narrows a failure down by halving, so that only the characters that cause it are lost.</summary>
internal static class Halving
{
    private const int LongestSpelledWord = 24;

    /// <summary>The smaller or simpler parts to try in place of one that failed, in order. Bookmarks are never dropped.</summary>
    public static List<Fragment>[] PartsOf(List<Fragment> failed)
    {
        if (failed.Count > 1)
            return [failed[..(failed.Count / 2)], failed[(failed.Count / 2)..]];
        if (failed is not [var fragment])
            return [];

        return fragment.Kind switch
        {
            FragmentKind.Bookmark => [failed],
            FragmentKind.Phonemes => [[fragment with { Kind = FragmentKind.Text }]],
            _ => PartsOfText(Trim(fragment)),
        };
    }

    public static Fragment Slice(Fragment fragment, Range range) =>
        fragment with { Text = fragment.Text[range], SourceOffset = fragment.SourceOffset + range.Start.Value };

    private static List<Fragment>[] PartsOfText(Fragment fragment) => fragment switch
    {
        { Text.IsEmpty: true } => [],
        _ when CutIn(fragment) is > 0 and var cut => [[Slice(fragment, ..cut)], [Slice(fragment, cut..)]],
        { Kind: FragmentKind.Text } => [[fragment with { Kind = FragmentKind.Spell }]],
        _ => [],
    };

    /// <summary>Spelling would name the spaces.</summary>
    private static Fragment Trim(Fragment fragment)
    {
        var text = fragment.Text.Span;
        int start = text.Length - text.TrimStart().Length;
        return Slice(fragment, start..(start + text.Trim().Length));
    }

    /// <summary>A space near the middle; else the middle, unless the text is one word that can still be spelled. Not positive if there is no cut.</summary>
    private static int CutIn(Fragment fragment)
    {
        var text = fragment.Text.Span;
        int middle = text.Length / 2;
        if (text[..middle].LastIndexOf(' ') is > 0 and var before)
            return before;
        if (text[middle..^1].IndexOf(' ') is >= 0 and var after)
            return middle + after + 1;
        if (fragment.Kind == FragmentKind.Text && text.Length <= LongestSpelledWord)
            return 0;
        return char.IsLowSurrogate(text[middle]) ? middle - 1 : middle;
    }
}
