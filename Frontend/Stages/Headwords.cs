using SapiVoices.Frontend.Dictionaries;
using SapiVoices.Frontend.Runs;

namespace SapiVoices.Frontend.Stages;

/// <summary>Marks where a headword of the user's dictionary starts, before numbers and abbreviations can claim it.</summary>
internal static class Headwords
{
    public static IEnumerable<Piece> Apply(IEnumerable<Piece> pieces, Request request)
    {
        foreach (var piece in pieces)
        {
            if (piece.Excerpt.Run.Kind != RunKind.Text || !HasEntries(piece, request.Dictionaries))
            {
                yield return piece;
                continue;
            }

            var rest = piece with { Entry = EntryAt(piece, piece.Start, request) };
            foreach (int at in LaterStarts(piece, request))
            {
                if (EntryAt(piece, at, request) is not { } entry)
                    continue;
                yield return rest with { End = at };
                rest = piece with { Start = at, Entry = entry };
            }

            yield return rest;
        }
    }

    private static bool HasEntries(in Piece piece, UserDictionaries dictionaries) =>
        !dictionaries.Of(piece.Sentence.Voice).IsEmpty || !dictionaries.Of(piece.Kit).IsEmpty;

    private static UserEntry? EntryAt(in Piece piece, int at, Request request) =>
        request.Dictionaries.Match(piece.Excerpt.Text.AsSpan(at), piece.Sentence.Voice, piece.Kit);

    /// <summary>Words inside letters are looked up once they are found, but an abbreviation with its dots is no word.</summary>
    private static IEnumerable<int> LaterStarts(Piece piece, Request request)
    {
        string text = piece.Excerpt.Text;
        if (piece.Kind == PieceKind.Signs)
            return Enumerable.Range(piece.Start, piece.End - piece.Start).Skip(1).Where(at => !IsInsideNumber(at));
        int dotted = DottedEnding.MayHideIn(piece) ? DottedEnding.Find(piece, request, LengthAt) : 0;
        return dotted > 0 ? [dotted] : [];

        bool IsInsideNumber(int at) => char.IsDigit(text[at - 1]) && char.IsDigit(text[at]);

        int LengthAt(int at) => EntryAt(piece, at, request)?.Written.Length ?? 0;
    }
}
