using System.Text;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Names;
using SapiVoices.Frontend.Normalization;
using SapiVoices.Frontend.Runs;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Stages;

/// <summary>Puts words for numbers, abbreviations, addresses and symbols, and says what each space and mark means.</summary>
internal sealed class Expansion
{
    private readonly Lookahead<Piece> pieces;
    private readonly Request request;
    private readonly StandIns output;
    private readonly SignReader signs;
    private readonly List<SpokenToken> spoken = [];

    private Expansion(IEnumerator<Piece> source, Request request)
    {
        pieces = new Lookahead<Piece>(source);
        this.request = request;
        output = new StandIns(request);
        signs = new SignReader(request, output);
    }

    public static IEnumerable<Piece> Apply(IEnumerable<Piece> pieces, Request request)
    {
        using var source = pieces.GetEnumerator();
        var stage = new Expansion(source, request);

        // A token may cover several pieces, and end inside one.
        for (int done = 0; stage.pieces.TryTake(out var piece);)
        {
            if (piece.Kind == PieceKind.Word)
            {
                yield return piece;
                continue;
            }

            int offset = piece.Excerpt.Offset;
            for (int at = Math.Max(piece.Start, done - offset); at < piece.End; at = done - offset)
            {
                done = offset + stage.Read(at == piece.Start ? piece : piece with { Start = at, Entry = null });
                foreach (var said in stage.output.Pieces)
                    yield return said;
                stage.output.Pieces.Clear();
            }
        }
    }

    /// <summary>Reads the token that a piece starts with, and returns its end.</summary>
    private int Read(in Piece piece)
    {
        var text = piece.Excerpt.Text.AsSpan();
        var first = text.RuneAt(piece.Start);
        if (piece.Excerpt.Run.Kind != RunKind.Text)
            return signs.ReadSpelled(piece);
        if (Rune.IsWhiteSpace(first))
            return signs.ReadSpace(piece);
        if (Characters.IsInvisible(first))
            return piece.Start + first.Utf16SequenceLength;
        if (text[(piece.Start + 1)..] is ['\u20E3', ..] or ['\uFE0F', '\u20E3', ..])
            return signs.ReadByName(piece);
        if (piece.Entry is { } entry)
            return Pass(piece with { Kind = PieceKind.Entry, End = piece.Start + entry.Written.Length });
        if (ReadSpecial(piece) is > 0 and var end)
            return end;
        if (Characters.IsLetterOrMark(first))
            return ReadLetters(piece);
        return Rune.IsNumber(first) ? signs.ReadForeignNumber(piece) : signs.ReadMark(piece);
    }

    private int Pass(in Piece piece)
    {
        output.Pieces.Add(piece);
        return piece.End;
    }

    /// <summary>Reads a number, abbreviation or address, and returns its end; 0 if there is none.</summary>
    private int ReadSpecial(in Piece piece)
    {
        var text = piece.Excerpt.WithinReachOf(piece.Start);
        int length = Expand(piece, text, piece.Start);
        if (length > 0 && FindFinalEntry(piece, piece.Start + length) is > 0 and var entryStart)
            length = Expand(piece, text[..entryStart], piece.Start);
        if (length == 0)
            return 0;
        output.Begin(piece, piece.Start + length);
        output.Say(spoken, FirstToAsk(piece, piece.Start));
        return piece.Start + length;
    }

    /// <summary>Asks the normalizer of the sentence's numbers and then, for letters, that of their own language.</summary>
    private int Expand(in Piece piece, ReadOnlySpan<char> text, int at)
    {
        var (kit, hint) = (FirstToAsk(piece, at), piece.Excerpt.HintAt(at));
        spoken.Clear();
        int length = kit.Normalizer.Expand(text, at, hint, request.Options, spoken);
        if (length > 0 || piece.Kit == kit || !piece.Kit.Language.IsLetter(text[at]))
            return length;
        spoken.Clear();
        return piece.Kit.Normalizer.Expand(text, at, hint, request.Options, spoken);
    }

    /// <summary>A language that lost these letters to another of its script has no say in them.</summary>
    private static LanguageKit FirstToAsk(in Piece piece, int at) =>
        piece.Numbers.Language.IsLetter(piece.Excerpt.Text[at]) ? piece.Kit : piece.Numbers;

    /// <summary>Where a headword starts that covers the end of a token, such as a number's unit; else 0. Other headwords yield.</summary>
    private int FindFinalEntry(in Piece token, int end)
    {
        var (text, offset) = (token.Excerpt.Text, token.Excerpt.Offset);
        for (int skipped = 0; pieces.Peek(skipped) is { } next && next.Position - offset < end; skipped++)
        {
            int at = next.Position - offset;
            bool followsNumber = (char.IsDigit(text[at - 1]) || text[at - 1] == ' ') && !char.IsDigit(text[at]);
            if (followsNumber && next.Entry is { } entry && text.AsSpan()[Math.Min(end, at + entry.Written.Length)..end] is "" or ".")
                return at;
        }

        return 0;
    }

    private int ReadLetters(in Piece piece)
    {
        if (Speller.IsSaidByName(piece.Written))
        {
            output.Begin(piece, piece.End);
            output.Spell(piece.Written, piece.Numbers, inAcronym: true);
            return piece.End;
        }

        if (LetterRun.IsForeign(piece.Written, piece.Kit, request.Kits))
        {
            output.Begin(piece, piece.End);
            output.SayTransliterated(piece.Written, piece.Numbers);
            return piece.End;
        }

        bool isUnspaced = !piece.Kit.Language.SpacesSeparateWords;
        if (isUnspaced && piece.Kit.Phrasing.IndexOfAbbreviation(piece.Written[1..]) is >= 0 and var listed)
            return Pass(piece with { End = piece.Start + 1 + listed });
        return Pass(DottedEnding.MayHideIn(piece) && FindDotted(piece) is > 0 and var dotted ? piece with { End = dotted } : piece);
    }

    private int FindDotted(Piece piece) => DottedEnding.Find(piece, request, at => Expand(piece, piece.Excerpt.WithinReachOf(at), at));
}
