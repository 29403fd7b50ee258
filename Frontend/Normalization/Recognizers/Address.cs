using System.Buffers;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>Web and e-mail addresses, paths and file names, in which every symbol matters and is named.</summary>
internal static class Address
{
    private const int LongestExtension = 10;

    private static readonly SearchValues<char> Symbols = SearchValues.Create("._-/\\:@~%+=?&#*$");

    public static int Read(Reading reading)
    {
        Passage text = reading.Text;
        int end = text.Skip(0, character => CharacterClass.IsWordPart(character) || char.IsAsciiDigit(character) || Symbols.Contains(character));
        while (end > 0 && text[end - 1] is '.' or ':' or '?' or '-')
            end--;
        if (end == 0 || !text.From(0)[..end].ContainsAny(Symbols))
            return 0;

        // Without spaces, the words on either side of an address touch it.
        if (!reading.Locale.Language.SpacesSeparateWords && !text.From(0)[..end].ContainsAny('/', '\\'))
            end = Math.Min(end, text.Skip(0, char.IsAscii));
        else if (!reading.Locale.Language.SpacesSeparateWords && !char.IsAscii(text[0]) && text[text.SkipWord(0)] != '\\')
            return 0;

        if (end == 0 || !(reading.Hint.Kind == HintKind.Address || IsAddress(reading, text.Between(0, end))))
            return 0;

        for (int start = 0; start < end;)
            start = SayPart(reading, start);
        return end;
    }

    private static bool IsAddress(Reading reading, string token)
    {
        int at = token.IndexOf('@');
        bool isMail = at > 0 && token.IndexOf('.', at) > at + 1;
        bool isWindowsPath = token.Contains('\\') && token.Any(char.IsLetter) && token is not [.., '+', '\\'];
        bool isRooted = token.TrimStart('.', '~') is ['/', var first, ..] && char.IsAsciiLetter(first) && !char.IsLetterOrDigit(reading.Text[-1])
            && !CharacterClass.IsWordPart(reading.Text[-1]);
        return isMail || isWindowsPath || isRooted || token.Contains("://", StringComparison.Ordinal)
            || (HasExtension(reading.Text, token.Length) && Abbreviation.Find(reading, 0) is null);
    }

    /// <summary>Finds the .com or .txt of a name. A capitalised word after a dot starts a sentence instead.</summary>
    private static bool HasExtension(Passage text, int end)
    {
        for (int dot = 0; dot < end - 1; dot++)
        {
            if (text[dot] != '.' || text[dot - 1] == '.' || !char.IsAsciiLetter(text[dot + 1]))
                continue;

            string extension = text.Between(dot + 1, text.Skip(dot + 1, char.IsAsciiLetterOrDigit));
            bool isLowerCase = !extension.Any(char.IsUpper);
            bool isUpperCase = !extension.Any(char.IsLower) && extension.Length is 3 or 4 && !CharacterClass.IsNativeLetter(text[dot - 1]);
            bool isSourceFile = extension is "c" or "h" && char.IsAsciiLetter(text[dot - 2]);
            if (isSourceFile || (extension.Length is > 1 and <= LongestExtension && (isLowerCase || isUpperCase)))
                return true;
        }

        return false;
    }

    private static int SayPart(Reading reading, int start)
    {
        Passage text = reading.Text;
        if (text.SkipDigits(start) is var digitsEnd && digitsEnd > start)
        {
            reading.Say(reading.Numbers.Code(text.Between(start, digitsEnd)));
            return digitsEnd;
        }

        if (text.SkipWord(start) is var wordEnd && wordEnd > start)
        {
            string word = text.Between(start, wordEnd);
            bool isCountry = word.Length == 2 && text[start - 1] == '.' && word != "co";
            if (MixedToken.LacksVowel(word) || (char.IsAscii(word[0]) && (word.Length == 1 || isCountry)))
                reading.Spell(word);
            else
                reading.Say(word);
            return wordEnd;
        }

        if (reading.Patterns.Optional($"address{text[start]}") is { } name)
            reading.Say(name);
        else
            reading.Spell(text[start].ToString());
        return start + 1;
    }
}
