using System.Globalization;
using SapiVoices.Frontend.Names;
using SapiVoices.Frontend.Runs;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Stages;

/// <summary>Reads spaces, marks and characters by name. Each method reads what a piece starts with, and returns where that ends.</summary>
internal sealed class SignReader(Request request, StandIns output)
{
    private const int LongestRow = 256;
    private const int ShortestCountedRow = 4;
    private const int LongestForeignNumber = 32;

    public int ReadSpace(in Piece piece)
    {
        var (text, at) = (piece.Excerpt.Text, piece.Start);
        int end = at + 1;
        while (end < text.Length && end - at < LongestRow && char.IsWhiteSpace(text[end]))
            end++;
        int source = piece.Excerpt.SourceOf(at);
        bool isSeam = source >= piece.Excerpt.Run.PartAt(source).End;
        output.Begin(piece, end);
        output.Add(isSeam ? TokenKind.Seam : Punctuation.OfSpace(text, at, end));
        return end;
    }

    public int ReadSpelled(in Piece piece)
    {
        bool isKeystroke = piece.Excerpt.Run.Kind == RunKind.Keystroke;
        if (isKeystroke && char.IsWhiteSpace(piece.Written[0]))
            return piece.Start + 1;
        if (!isKeystroke && piece.Excerpt.SourceOf(piece.Start) > 0)
        {
            output.Begin(piece, piece.Start);
            output.Add(TokenKind.Pause);
        }

        return ReadByName(piece);
    }

    public int ReadByName(in Piece piece)
    {
        var text = piece.Excerpt.Text.AsSpan(piece.Start);
        var name = NameAt(piece, piece.Start);
        output.Begin(piece, piece.Start + name.Length);
        output.SayCharacter(text, name, inAcronym: false);
        return piece.Start + name.Length;
    }

    /// <summary>Reads digits and signs such as ⅐ and ⅷ that no normalizer took, by their value or ASCII spelling.</summary>
    public int ReadForeignNumber(in Piece piece)
    {
        var text = piece.Excerpt.Text.AsSpan(piece.Start);
        if (char.IsAscii(text[0]))
            return ReadByName(piece);
        int length = text.RuneAt(0).Utf16SequenceLength;
        while (char.IsDigit(text[0]) && length < LongestForeignNumber && char.IsDigit(text.OrSpace(length)))
            length++;
        output.Begin(piece, piece.Start + length);
        if (char.GetUnicodeCategory(text[0]) == UnicodeCategory.LetterNumber && char.GetNumericValue(text[0]) is > 0 and var value)
            output.SayWords(value.ToString(CultureInfo.InvariantCulture), piece.Numbers);
        else
            output.SayTransliterated(text[..length], piece.Numbers);
        return piece.Start + length;
    }

    public int ReadMark(in Piece piece)
    {
        var text = piece.Excerpt.Text.AsSpan();
        int at = piece.Start;
        int size = SizeAt(piece, at);
        int end = at + size;
        while (end - at < LongestRow && text[end..].StartsWith(text.Slice(at, size)) && SizeAt(piece, end) == size)
            end += size;
        var (kind, level) = Punctuation.OfMark(text, at, end);
        if (kind == TokenKind.Symbol && !char.IsAscii(text[at]) && ScriptMark(piece) is { } scriptKind)
            (kind, level) = (scriptKind, PunctuationLevel.All);
        output.Begin(piece, end, kind == TokenKind.Symbol ? TokenKind.Word : TokenKind.MarkName);
        output.Add(kind);
        if (request.Options.Punctuation >= level)
            NameRow(piece, text.Slice(at, size), (end - at) / size);
        return end;
    }

    private CharacterName NameAt(in Piece piece, int at) =>
        Speller.Name(piece.Excerpt.Text.AsSpan(at), piece.Numbers, request.Kits);

    private int SizeAt(in Piece piece, int at) => char.IsAscii(piece.Excerpt.Text[at]) ? 1 : NameAt(piece, at).Length;

    /// <summary>Names each mark of a short row, but counts those of a long one.</summary>
    private void NameRow(in Piece piece, ReadOnlySpan<char> mark, int count)
    {
        var kit = piece.Numbers;
        var name = Speller.Name(mark, kit, request.Kits);
        if (name.IsCodePoint && request.Options.Punctuation < PunctuationLevel.Most)
        {
            // Some stand for letters, as ㎞ does; the rest are ornaments.
            output.SayWords(Transliteration.ToAscii(mark), kit);
            return;
        }

        if (count >= ShortestCountedRow)
        {
            output.SayWords(count.ToString(CultureInfo.InvariantCulture), kit);
            count = 1;
        }

        for (int i = 0; i < count; i++)
            output.SayName(name, inAcronym: false);
    }

    /// <summary>What a mark such as ។ means in the language of the letters before it, or else in the fragment's.</summary>
    private TokenKind? ScriptMark(in Piece piece)
    {
        var (mark, voice) = (piece.Written[0], piece.Sentence.Voice);
        if (!char.IsPunctuation(mark))
            return null;
        char before = piece.Excerpt.Text.AsSpan(0, piece.Start).TrimEnd(' ') is [.., var last] ? last : ' ';
        return request.Kits.OwnerOf(before, voice)?.Phrasing.KindOf(mark) ?? voice.Phrasing.KindOf(mark);
    }
}
