namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>The letters and hyphens that touch a number: mp3, A4, COVID-19, 3D, 25-year.</summary>
internal static class MixedToken
{
    public static int Read(Reading reading)
    {
        Passage text = reading.Text;
        if (text[0] == '-')
            return text.IsDigit(1) && CharacterClass.IsWordPart(text[-1]) ? SayAfterHyphen(reading) : 0;

        int end = text.SkipWord(0);
        int digit = text[end] == '-' ? end + 1 : end;
        if (end == 0 || text.IsInsideWord(0) || !text.IsDigit(digit) || !IsSpelled(text.Between(0, end), isJoined: digit == end))
            return 0;

        reading.Spell(text.Between(0, end));
        return end;
    }

    /// <summary>Reads the letters of 3D or 1080p, or passes over a hyphen before a word. Returns the new end.</summary>
    public static int ReadAfterNumber(Reading reading, int start)
    {
        Passage text = reading.Text;
        if (!text.IsDigit(start - 1))
            return start;
        if (text[start] == '-' && char.IsLetter(text[start + 1]))
            return start + 1;

        int end = text.SkipWord(start);
        if (end == start || !IsSpelled(text.Between(start, end), isJoined: true))
            return start;

        reading.Spell(text.Between(start, end));
        return end;
    }

    /// <summary>Whether Latin letters hold no vowel, and so are no word.</summary>
    public static bool LacksVowel(string letters) => letters.All(letter => char.IsAsciiLetter(letter) && !"aeiouyAEIOUY".Contains(letter));

    private static bool IsSpelled(string letters, bool isJoined) =>
        LacksVowel(letters)
        || (letters.Length <= 2 && letters.All(char.IsUpper))
        || (letters.Length <= (isJoined ? 2 : 1) && letters.All(char.IsAsciiLetter));

    /// <summary>The hyphen of COVID-19 is neither a minus nor a break.</summary>
    private static int SayAfterHyphen(Reading reading)
    {
        int end = reading.Text.SkipDigits(1);
        if (reading.Text[end] is '.' or ',' or '-' or ':' or '/' && reading.Text.IsDigit(end + 1))
            return 0;

        reading.Say(reading.Numbers.Code(reading.Text.Between(1, end)));
        return ReadAfterNumber(reading, end);
    }
}
