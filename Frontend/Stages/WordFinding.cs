using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Stages;

/// <summary>Has each language give its letters their one spelling and divide them into words.</summary>
internal static class WordFinding
{
    private const int WordsInDoubtAtCut = 2;

    public static IEnumerable<Piece> Apply(IEnumerable<Piece> pieces, Request request)
    {
        using var source = pieces.GetEnumerator();
        var coming = new Lookahead<Piece>(source);
        var splitter = new WordSplitter();
        for (int handedOn = 0; coming.TryTake(out var piece);)
        {
            if (piece.Kind != PieceKind.Letters)
            {
                yield return piece;
                continue;
            }

            piece = piece with { Start = piece.Start - handedOn };
            var (start, end) = piece.Said is null ? (piece.Start, piece.End) : (0, piece.Said.Length);
            splitter.Split(piece.Said ?? piece.Excerpt.Text, start, end, piece.Kit.Language, request.Dictionaries.Of(piece.Kit));
            var words = splitter.Words;
            handedOn = piece.Said is null && words.Count > 2 * WordsInDoubtAtCut ? HandOn(piece, words, coming.Peek(0)) : 0;
            foreach (var (text, from, to) in words)
            {
                var word = piece with { Kind = PieceKind.Word, Said = text };
                yield return piece.Said is null ? word with { Start = from, End = to } : word;
            }

            if (words.Count > 0 || piece.Said is not null)
                continue;
            foreach (var name in Spell(piece, piece.Written.ToString(), request))
                yield return name;
        }
    }

    /// <summary>The words that name the characters of a text, in the place of a piece.</summary>
    public static IEnumerable<Piece> Spell(in Piece place, string text, Request request)
    {
        var names = new StandIns(request);
        names.Begin(place, place.End);
        names.Spell(text, place.Sentence.Voice, inAcronym: false);
        return Apply(names.Pieces, request);
    }

    /// <summary>Where long letters were cut, takes back the last words to be read with what follows, and returns their length.</summary>
    private static int HandOn(in Piece piece, List<(string Text, int Start, int End)> words, Piece? following)
    {
        int length = piece.End - words[^WordsInDoubtAtCut].Start;
        if (following is not { Kind: PieceKind.Letters, Said: null } next || next.Kit != piece.Kit
            || next.Excerpt.Run != piece.Excerpt.Run || next.Position != piece.Excerpt.Offset + piece.End || next.Start < length)
            return 0;
        words.RemoveRange(words.Count - WordsInDoubtAtCut, WordsInDoubtAtCut);
        return length;
    }
}
