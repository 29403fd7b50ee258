using SapiVoices.Frontend.Runs;
using SapiVoices.Frontend.Tokens;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Stages;

/// <summary>Gives each token its span and style in the caller's text, and puts the bookmarks and silences back among them.</summary>
internal static class Placement
{
    /// <summary>A bookmark inside a token, such as between an amount and its unit, comes after all the token's words.</summary>
    public static IEnumerable<Token> Apply(IEnumerable<Piece> pieces, IReadOnlyList<Fragment> fragments, TextPosition from)
    {
        int next = from.Fragment;
        Run? run = null;
        foreach (var piece in pieces)
        {
            var token = Place(piece);
            if ((token.Start.Fragment, token.Start.Offset).CompareTo((from.Fragment, from.Offset)) < 0)
                continue;
            if (run is not null && run != piece.Excerpt.Run)
                yield return new Token(TokenKind.Seam, new TextPosition(run.Parts[^1].Index + 1, 0), default);
            run = piece.Excerpt.Run;
            for (; next < token.Start.Fragment; next++)
            {
                if (EventAt(fragments, next) is { } passed)
                    yield return passed;
            }

            yield return token;
        }

        for (; next < fragments.Count; next++)
        {
            if (EventAt(fragments, next) is { } last)
                yield return last;
        }
    }

    private static Token? EventAt(IReadOnlyList<Fragment> fragments, int index)
    {
        var fragment = fragments[index];
        PhraseItem? item = fragment.Kind switch
        {
            FragmentKind.Bookmark => new Bookmark(fragment.Text.ToString()),
            FragmentKind.Silence => new TimedSilence(fragment.Silence),
            _ => null,
        };
        return item is null ? null : new Token(TokenKind.Event, new TextPosition(index, 0), default) { Item = item };
    }

    private static Token Place(in Piece piece)
    {
        var excerpt = piece.Excerpt;
        int start = excerpt.SourceOf(piece.Start);
        var part = excerpt.Run.PartAt(start);
        var source = SpanOf(excerpt.Run, part, start, excerpt.SourceOf(piece.End));
        var token = new Token(piece.Role, new TextPosition(part.Index, start - part.Start), source)
        {
            Casing = Characters.CasingOf(excerpt.Text.AsSpan().OrSpace(piece.Start)),
        };
        return piece.Kind != PieceKind.Word ? token : token with
        {
            Item = new Word(piece.Said!, source, piece.Kit.Language, part.Fragment.Style) { Syllables = piece.Syllables ?? [] },
            Kit = piece.Kit,
            IsExpansion = piece.IsExpansion,
        };
    }

    private static SourceSpan SpanOf(Run run, RunPart part, int start, int end)
    {
        var (first, last) = part.IsAlias || run.Kind == RunKind.Phonemes
            ? (part.Fragment.SourceOf(0), part.Fragment.SourceOf(part.Fragment.Text.Length))
            : (SourceIn(part, start), SourceIn(part, end));

        // Fragments need not come from one string. Where they do not, the span stays within the first.
        if (end > part.End && run.PartAt(end - 1) is var final && final.Fragment.SourceOffset >= last)
            last = SourceIn(final, end);
        return new SourceSpan(first, last - first);
    }

    private static int SourceIn(RunPart part, int offset) => part.Fragment.SourceOf(Math.Min(offset, part.End) - part.Start);
}
