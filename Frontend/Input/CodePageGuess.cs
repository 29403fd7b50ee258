using System.Text;

namespace SapiVoices.Frontend.Input;

/// <summary>Tells Windows-874 (which includes TIS-620) from Windows-1251, by which gives possible spellings.</summary>
internal static class CodePageGuess
{
    private const int SampleBytes = 1 << 16;

    /// <summary>Real text has typing errors too.</summary>
    private const double MostFaults = 0.04;

    /// <summary>The one code page that fits; null if both or neither do.</summary>
    public static string? Of(ReadOnlySpan<byte> bytes, Func<string, Encoding> named)
    {
        int start = Math.Max(0, bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF) - 1);
        var sample = bytes.Slice(start, Math.Min(SampleBytes, bytes.Length - start));
        string thai = named("windows-874").GetString(sample);
        string cyrillic = named("windows-1251").GetString(sample);

        // Curly quotes and dashes are the same in both.
        if (thai == cyrillic)
            return "windows-1251";
        return (Fits(thai, IsThaiFault), Fits(cyrillic, IsCyrillicFault)) switch
        {
            (true, false) => "windows-874",
            (false, true) => "windows-1251",
            _ => null,
        };
    }

    private static bool Fits(string text, Func<char, char, char, bool> isFault)
    {
        var (count, faults) = (0, 0);
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsAscii(text[i]))
                continue;
            var (before, after) = (i > 0 ? text[i - 1] : ' ', i + 1 < text.Length ? text[i + 1] : ' ');

            // A lone letter in a Latin word is an accented letter of some western code page.
            bool isStray = char.IsLetter(text[i]) && char.IsAscii(before) && char.IsAscii(after) && (char.IsLetter(before) || char.IsLetter(after));
            count++;
            faults += isStray || char.IsControl(text[i]) || isFault(before, text[i], after) ? 1 : 0;
        }

        return faults <= count * MostFaults;
    }

    private static bool IsThaiFault(char before, char letter, char after) => letter switch
    {
        >= 'เ' and <= 'ไ' => after is not ((>= 'ก' and <= 'ฮ') or 'เ'),
        (>= 'ะ' and <= 'ู') or (>= '็' and <= 'ํ') => before is not ((>= 'ก' and <= 'ู') or (>= '็' and <= 'ํ')),
        >= '๐' and <= '๙' => before is >= 'เ' and <= 'ไ',
        'ฦ' or 'ฺ' or '๎' or '๏' or '๚' or '๛' or >= '\uE000' => true,
        _ => false,
    };

    private static bool IsCyrillicFault(char before, char letter, char after) => char.IsLetter(letter)
        ? (char.IsUpper(letter) && char.IsLower(before)) || letter is 'Ў' or 'ў' or 'Ґ' or 'ґ' or 'Є' or 'є' or 'Ї' or 'ї' or 'І' or 'і' or 'µ'
        : letter is '¤' or '¦' or '§' or '©' or '¬' or '®' or '±' or '¶' or '·' or '№' or '«' or '»' && char.IsLetter(before) && char.IsLetter(after);
}
