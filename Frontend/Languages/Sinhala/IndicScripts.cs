using System.Text;
using static SapiVoices.Frontend.Languages.Sinhala.SinhalaScript;

namespace SapiVoices.Frontend.Languages.Sinhala;

/// <summary>Writes Tamil and the other scripts of India in Sinhala letters. Unicode lays all nine out alike, in blocks of 128.</summary>
internal static class IndicScripts
{
    private const int BlockSize = 0x80;
    private const char Silent = '_';
    private const int Anusvara = 0x02, Aytham = 0x03, Nukta = 0x3C, Virama = 0x4D, Addak = 0x71;

    /// <summary>The Sinhala for each place of a block, sixteen to a row.</summary>
    private const string Letters =
        "_ංංඃ_අආඉඊඋඌඍඏඇඑඒ" +
        "ඓඔඔඕඖකඛගඝඞචඡජඣඤට" +
        "ඨඩඪණතථදධනනපඵබභමය" +
        "රරලළළවශෂසහ____ාි" +
        "ීුූෘෲැෙේෛොොෝෞ්__" +
        "_______ෟකඛගජරරෆය";

    private enum Script
    {
        Devanagari,
        Bengali,
        Gurmukhi,
        Gujarati,
        Oriya,
        Tamil,
        Telugu,
        Kannada,
        Malayalam,
    }

    public static bool IsLetter(char character) => character is >= '\u0900' and < '\u0D80' && !char.IsNumber(character);

    public static string Respell(ReadOnlySpan<char> word)
    {
        var script = (Script)((word[0] - '\u0900') / BlockSize);
        var spelt = new StringBuilder(word.Length + 1);
        for (int at = 0; at < word.Length; at++)
        {
            int place = IsLetter(word[at]) ? word[at] % BlockSize : 0;
            char next = at + 1 < word.Length ? Plain(word[at + 1]) : Silent;
            if (place == Nukta && spelt.Length > 0)
                spelt[^1] = spelt[^1] switch { 'ඵ' => 'ෆ', 'ඩ' or 'ඪ' => 'ර', 'ස' => 'ශ', var other => other };
            else if (place == Addak && script == Script.Gurmukhi && IsConsonant(next))
                spelt.Append(next).Append(Hal);
            else if (place == Anusvara && script >= Script.Telugu && next is Silent or 'ප' or 'බ' or 'භ')
                spelt.Append("ම්");
            else if (script == Script.Tamil)
                spelt.Append(InTamil(word, at));
            else
                spelt.Append(OwnLetter(word[at]) ?? Plain(word[at]).ToString());
        }

        // The northern languages do not say the unwritten vowel at the end of a word.
        string letters = spelt.ToString().Replace($"{Silent}", "");
        return script <= Script.Gujarati && letters is [.., not Hal, var last] && IsConsonant(last) ? letters + Hal : letters;
    }

    private static char Plain(char letter) =>
        IsLetter(letter) && letter % BlockSize < Letters.Length ? Letters[letter % BlockSize] : Silent;

    /// <summary>The letters that one script has beyond the common layout.</summary>
    private static string? OwnLetter(char letter) => letter switch
    {
        'ॐ' => "ඕම්",
        'ৎ' => "ත්",
        'য' or 'ଯ' => "ජ",
        'ੰ' => "ං",
        'ৰ' => "ර",
        'ৱ' or 'ୱ' => "ව",
        'ൺ' or 'ൻ' => "න්",
        'ർ' => "ර්",
        'ൽ' or 'ൾ' => "ල්",
        'ൿ' => "ක්",
        _ => null,
    };

    /// <summary>Tamil writes one letter for each stop, which is voiced after a nasal and between vowels unless it is doubled.</summary>
    private static string InTamil(ReadOnlySpan<char> word, int at)
    {
        bool isBare = at + 1 < word.Length && word[at + 1] % BlockSize == Virama;
        bool followsConsonant = at >= 2 && word[at - 1] % BlockSize == Virama;
        bool followsNasal = followsConsonant && word[at - 2] is 'ங' or 'ஞ' or 'ண' or 'ந' or 'ம' or 'ன';
        bool followsAytham = at > 0 && word[at - 1] % BlockSize == Aytham;
        bool isVoiced = followsNasal || (at > 0 && !isBare && !followsConsonant);
        return word[at] switch
        {
            'ஃ' when word[(at + 1)..] is ['ப', ..] => "",
            'ப' when followsAytham => "ෆ",
            'ப' when followsNasal => "බ",
            'க' when isVoiced => "ග",
            'ட' when isVoiced => "ඩ",
            'த' when isVoiced => "ද",
            'ச' when followsNasal => "ජ",
            'ச' when !isBare && !followsConsonant => "ස",
            'ற' when isBare => "ට",
            var letter => Plain(letter).ToString(),
        };
    }
}
