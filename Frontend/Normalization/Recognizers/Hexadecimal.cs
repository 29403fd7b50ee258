namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>Error codes, colours, hashes and hardware addresses, said character by character: 0x80070005, #FF8800, 00:1A:2B:3C.</summary>
internal static class Hexadecimal
{
    private const int ShortestUnmarked = 6;

    public static int Read(Reading reading)
    {
        Passage text = reading.Text;
        int start = text.From(0) switch { ['0', 'x' or 'X', ..] or ['U', '+', ..] => 2, ['#', ..] => 1, _ => 0 };
        int end = text.Skip(start, char.IsAsciiHexDigit);
        char separator = start == 0 && text[end] is '-' or ':' ? text[end] : '\0';
        int groups = 1;
        for (; separator != '\0' && text[end] == separator && char.IsAsciiHexDigit(text[end + 1]); groups++)
            end = text.Skip(end + 1, char.IsAsciiHexDigit);
        if (end == start || reading.Hint.IsAmount || CharacterClass.IsLatin(text[end]) || char.IsAsciiLetterOrDigit(text[-1]))
            return 0;

        string digits = text.Between(start, end).Replace(separator.ToString(), "", StringComparison.Ordinal);
        int changes = digits.Zip(digits.Skip(1)).Count(pair => char.IsDigit(pair.First) != char.IsDigit(pair.Second));
        bool isHexadecimal = start switch
        {
            2 => true,
            1 => digits.Length is 6 or 8 && (digits.Any(char.IsDigit) || digits.Distinct().Count() <= 3),
            _ => changes >= 3 && digits.Length >= ShortestUnmarked && groups is 1 or > 3,
        };
        if (!isHexadecimal)
            return 0;

        foreach (char character in text.Between(0, end))
        {
            if (char.IsAsciiDigit(character))
                reading.Say(reading.Numbers.Digits(character.ToString()));
            else if (character == separator)
                reading.Say(",");
            else
                reading.Spell(character.ToString());
        }

        return end;
    }
}
