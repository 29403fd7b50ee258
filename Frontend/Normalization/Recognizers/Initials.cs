using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>Dotted letters that no table lists: U.S.A., the J. of a name, ผบ.ตร., එන්.එෆ්.එල්.</summary>
internal static class Initials
{
    /// <summary>In a script without capitals, an initial is a syllable or a few consonants.</summary>
    public const int LongestPiece = 4;

    public static int Read(Reading reading)
    {
        Passage text = reading.Text;
        int firstEnd = EndOfPiece(reading, 0);
        if (firstEnd == 0 || text[firstEnd] != '.' || text.IsDigit(-1) || reading.IsInsideSpacedWord(0))
            return 0;
        if (reading.Follows("leading-vowels") || HidesListedAbbreviation(reading, firstEnd))
            return 0;

        int end = EndAt(reading, 0);
        if (end == 0)
            return ReadLonePiece(reading, firstEnd);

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
        for (; EndOfPiece(reading, end) is > 0 and int pieceEnd && text[pieceEnd] == '.'; pieces++)
            end = pieceEnd + 1;

        // The last dot of U.S.A is often left out.
        if (pieces > 0 && char.IsUpper(text[end]) && EndOfPiece(reading, end) > 0)
            return end + 1;
        return pieces > 1 ? end : 0;
    }

    private static bool HasCase(char letter) => char.IsUpper(letter) || char.IsLower(letter);

    /// <summary>Where a language lists the letters of its initials, a piece with any other is a word.</summary>
    private static int EndOfPiece(Reading reading, int start)
    {
        Passage text = reading.Text;
        int end = text.SkipWord(start);
        if (!char.IsLetter(text[start]) || end - start > (HasCase(text[start]) ? 1 : LongestPiece))
            return 0;
        return HasCase(text[start]) || reading.Patterns.Optional("initial-letters") is not { } letters || text.Between(start, end).All(letters.Contains) ? end : 0;
    }

    /// <summary>Finds the พ.ศ. of ของพ.ศ., and the ดร. of พบดร.: a piece that is really a short word and the start of an abbreviation.</summary>
    private static bool HidesListedAbbreviation(Reading reading, int pieceEnd) =>
        Enumerable.Range(1, pieceEnd - 1).Any(start => reading.Locale.Abbreviations.Matches(reading.Text.From(start)) is [var longest, ..]
            && longest.Value.Kind != ExpansionKind.Weekday
            && start + longest.Length > (start >= 2 && pieceEnd - start >= 2 ? pieceEnd : pieceEnd + 1));

    private static int ReadLonePiece(Reading reading, int end)
    {
        Passage text = reading.Text;
        string piece = text.Between(0, end);
        bool isInitial = HasCase(text[0])
            ? char.IsUpper(text[0]) && text[0] != 'I' && char.IsUpper(text[text.SkipSpace(end + 1)])
            : reading.Patterns.Optional("initial") is not null && !reading.Locale.Cues("not-initials").Contains(piece);
        if (!isInitial || text.IsInsideWord(0) || text[end + 1] == '.' || (!HasCase(text[0]) && char.IsAsciiLetterLower(text[end + 1])))
            return 0;

        SayPiece(reading, piece);
        return end + 1;
    }

    private static void SayPiece(Reading reading, string piece)
    {
        if (HasCase(piece[0]))
        {
            reading.Spell(piece);
        }
        else if (reading.Patterns.Optional("initial") is { } pattern)
        {
            foreach (char letter in piece)
                reading.Say(Patterns.Fill(pattern, singular: false, _ => letter.ToString()));
        }
        else
        {
            reading.Say(piece);
        }
    }
}
