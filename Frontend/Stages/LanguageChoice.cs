using SapiVoices.Frontend.Runs;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Stages;

/// <summary>Divides text into letters and signs, and gives each stretch the language that reads it, decided by sentence.</summary>
internal static class LanguageChoice
{
    private const int LongestSentence = 400;
    private const int LongestPhonemesLabel = 256;

    public static IEnumerable<Piece> Apply(IEnumerable<Block> blocks, Request request)
    {
        var (done, sentenceEnd) = (0, 0);
        SentenceLanguages? sentence = null;
        foreach (var excerpt in Excerpt.Of(blocks))
        {
            if (excerpt.Run.Kind != RunKind.Text)
            {
                if (excerpt.Run.Kind != RunKind.Phonemes || excerpt.SourceOf(excerpt.Start) == 0)
                    yield return Whole(excerpt, request);
                continue;
            }

            for (int at = Math.Max(excerpt.Start, done - excerpt.Offset); at < excerpt.End; at = done - excerpt.Offset)
            {
                if (sentence is null || excerpt.Offset + at >= sentenceEnd)
                {
                    int length = SentenceLength(excerpt.Text.AsSpan(at));
                    sentence = new SentenceLanguages(excerpt.Text.AsMemory(at, length), excerpt.Offset + at, excerpt.Run, request);
                    sentenceEnd = excerpt.Offset + at + length;
                }

                var piece = PieceAt(excerpt, at, Math.Min(excerpt.End, sentenceEnd - excerpt.Offset), sentence, request);
                done = excerpt.Offset + piece.End;
                yield return piece;
            }
        }
    }

    private static Piece Whole(Excerpt excerpt, Request request)
    {
        var run = excerpt.Run;
        var noSentence = new SentenceLanguages(default, 0, run, request);
        var piece = new Piece(PieceKind.Signs, excerpt, excerpt.Start, excerpt.End, run.Kit, noSentence);
        if (run.Phonemes is null)
            return piece;
        string label = piece.Written[..Math.Min(piece.Written.Length, LongestPhonemesLabel)].Trim().ToString();
        return piece with { Kind = PieceKind.Word, Said = label, Syllables = run.Phonemes };
    }

    private static Piece PieceAt(Excerpt excerpt, int start, int limit, SentenceLanguages sentence, Request request)
    {
        var text = excerpt.Text.AsSpan();
        if (LetterRun.StartsAt(text, start))
        {
            var kit = sentence.ReaderOf(text[start]);
            return new Piece(PieceKind.Letters, excerpt, start, LetterRun.End(text, start, kit, request.Kits), kit, sentence);
        }

        int end = start;
        while (end < limit && !LetterRun.StartsAt(text, end))
            end += text.RuneAt(end).Utf16SequenceLength;
        return new Piece(PieceKind.Signs, excerpt, start, end, sentence.NumbersAt(excerpt.Offset + start, text[start..]), sentence);
    }

    /// <summary>A rough measure, since abbreviations are not known yet. It only bounds the evidence for a choice.</summary>
    private static int SentenceLength(ReadOnlySpan<char> text)
    {
        int limit = Math.Min(text.Length, LongestSentence);
        for (int at = 1; at < limit; at++)
        {
            bool mayStart = char.IsLetter(text[at]) && !char.IsLower(text[at]);
            if (text[at - 1] is '\n' or '\f' || (mayStart && text[at - 1] == ' ' && Characters.MayEndSentence(text.OrSpace(at - 2))))
                return at;
        }

        return limit;
    }
}
