using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>Dotted letters that no table lists: U.S.A., the J. of a name, ผบ.ตร., එන්.එෆ්.එල්.</summary>
internal static class Initials
{
    /// <summary>In a script without capitals, an initial is a syllable or a few consonants.</summary>
    private const int LongestCaselessPiece = 4;

    public static int Read(Reading reading)
    {
        Passage text = reading.Text;
        if (text.IsInsideWord(0) || text.IsDigit(-1))
            return 0;

        int end = EndAt(reading, 0);
        if (end == 0)
            return ReadLonePiece(reading);

        foreach (string piece in text.Between(0, end).Split('.', StringSplitOptions.RemoveEmptyEntries))
            SayPiece(reading, piece);

        // Without capitals nothing shows that a sentence starts, and a name is far likelier to follow.
        if (HasCase(text[0]))
            reading.NoteFinalDot(end);
        return end;
    }

    /// <summary>The end of two or more dotted pieces at <paramref name="start"/>, or 0.</summary>
    public static int EndAt(Reading reading, int start)
    {
        Passage text = reading.Text;
        int pieces = 0;
        int end = start;
        for (; EndOfPiece(text, end) is > 0 and int pieceEnd && text[pieceEnd] == '.'; pieces++)
            end = pieceEnd + 1;

        // The last dot of U.S.A is often left out.
        if (pieces > 0 && char.IsUpper(text[end]) && EndOfPiece(text, end) > 0)
            return end + 1;
        return pieces > 1 ? end : 0;
    }

    private static bool HasCase(char letter) => char.IsUpper(letter) || char.IsLower(letter);

    private static int EndOfPiece(Passage text, int start)
    {
        int end = text.SkipWord(start);
        return char.IsLetter(text[start]) && end - start <= (HasCase(text[start]) ? 1 : LongestCaselessPiece) ? end : 0;
    }

    private static int ReadLonePiece(Reading reading)
    {
        Passage text = reading.Text;
        int end = EndOfPiece(text, 0);
        if (end == 0 || text[end] != '.' || text[end + 1] == '.')
            return 0;

        string piece = text.Between(0, end);
        bool startsName = char.IsUpper(text[0]) && text[0] != 'I' && char.IsUpper(text[text.SkipSpace(end + 1)]);
        if (!startsName && !AreBareConsonants(reading, piece))
            return 0;

        SayPiece(reading, piece);
        return end + 1;
    }

    private static bool AreBareConsonants(Reading reading, string piece) =>
        reading.Patterns.Optional("initial-consonants") is { } consonants && piece.All(consonants.Contains);

    private static void SayPiece(Reading reading, string piece)
    {
        if (AreBareConsonants(reading, piece))
        {
            foreach (char consonant in piece)
                reading.Say(Patterns.Fill(reading.Patterns["initial"], singular: false, _ => consonant.ToString()));
        }
        else if (piece.Length == 1 && HasCase(piece[0]))
        {
            reading.Spell(piece);
        }
        else
        {
            reading.Say(piece);
        }
    }
}
