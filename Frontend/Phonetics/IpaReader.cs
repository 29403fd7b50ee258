using System.Text;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Phonetics;

/// <summary>Reads IPA as people write it, with or without spaces, tie bars and syllable dots, into one language's phones.</summary>
internal sealed class IpaReader
{
    public const int LongestText = 1000;

    private readonly HashSet<string> phones = [];
    private readonly int stressedSyllable;
    private readonly Tone defaultTone;

    public IpaReader(DataFolder data)
    {
        phones.UnionWith(data.ReadTable("phones.txt", 2).SelectMany(row => row[1].Split(' ')));
        var rows = data.ReadTable("phrasing.txt", 2);
        _ = int.TryParse(rows.Find(row => row[0] == "stressed syllable")?[1], out stressedSyllable);
        _ = Enum.TryParse(rows.Find(row => row[0] == "unmarked tone")?[1], ignoreCase: true, out defaultTone);
    }

    /// <summary>Why a text is not usable as IPA; null if it is. Far quicker than reading it.</summary>
    public static string? FindFault(ReadOnlySpan<char> ipa)
    {
        if (ipa.Length > LongestText)
            return $"the IPA is longer than {LongestText} characters";
        bool hasSound = false;
        foreach (char symbol in ipa)
        {
            if (IsLetter(symbol) || Respell(symbol) is [var first, ..] && IsLetter(first))
                hasSound = true;
            else if (Respell(symbol) is null && !IsMark(symbol))
                return $"'{symbol}' (U+{(int)symbol:X4}) is not an IPA symbol that we know";
        }

        return hasSound ? null : "the IPA has no sound";
    }

    /// <summary>The syllables, with the language's usual stress and tone where none is written; null if it is not IPA.</summary>
    public Syllable[]? Read(string? ipa)
    {
        if (ipa is null || FindFault(ipa) is not null)
            return null;
        var plain = new StringBuilder();
        foreach (char symbol in ipa)
            plain.Append(Respell(symbol) ?? symbol.ToString());
        string text = plain.ToString();

        // Spaces divide either every phone from the next, or words.
        bool spacesDividePhones = text.Split(' ').All(token => token.AsSpan().Trim("ˈˌ.") is var bare && bare.ToString().Count(IsLetter) <= (NextPhone(bare, out _) == 2 ? 2 : 1));
        var word = new IpaSyllables();
        for (int at = 0; at < text.Length;)
            at += ReadSymbol(text.AsSpan(at), word, spacesDividePhones);
        return word.ToSyllables(stressedSyllable, defaultTone);
    }

    private int ReadSymbol(ReadOnlySpan<char> text, IpaSyllables word, bool spacesDividePhones)
    {
        if (IsLetter(text[0]) || (IpaChart.IsPrenasalMark(text[0]) && text.Length > 1 && IsLetter(text[1])))
        {
            NextPhone(text, out int length);
            var phone = ParsePhone(text[..length]);
            if (word.LastPhone is { IsVowel: true } vowel && phone.IsVowel && IsDiphthong(vowel.Symbol + phone.Symbol))
                word.ReplaceLast(Phone.Parse(vowel.Symbol + phone.Symbol));
            else
                word.Add(phone);
            return length;
        }

        if (IsToneLetter(text[0]))
        {
            int length = text.IndexOfAnyExceptInRange('˥', '˩') is >= 0 and var end ? end : text.Length;
            word.SetTone(ToneOf(text[0], text[length - 1]));
            return length;
        }

        if (AccentTone(text[0]) is { } tone)
            word.SetTone(tone);
        else if (text[0] is 'ˈ' or 'ˌ')
            word.StressNext(text[0] == 'ˈ' ? Stress.Primary : Stress.Secondary);
        else if (text[0] == '.' || (text[0] == ' ' && !spacesDividePhones))
            word.EndSyllable();
        else if (text[0] == 'ː' && word.LastPhone is { IsDiphthong: false } last && !last.Has(Traits.Long))
            word.ReplaceLast(Phone.Parse(last.Symbol + 'ː'));
        return 1;
    }

    /// <summary>Measures the phone that the text starts with, and returns how many letters it has.</summary>
    private int NextPhone(ReadOnlySpan<char> text, out int length)
    {
        length = text.Length > 1 && IpaChart.IsPrenasalMark(text[0]) ? 1 : 0;
        var rest = text[length..];
        bool isTied = rest is [var left, '͡', var right, ..] && IpaChart.Letter([left, right]) is not null;
        bool isAffricate = rest.Length > 1 && IpaChart.Letter(rest[..2]) is not null && (rest[1] is not ('s' or 'z') || phones.Contains(rest[..2].ToString()));
        length += isTied ? 3 : isAffricate ? 2 : Math.Min(1, rest.Length);
        while (length < text.Length && IpaChart.Diacritic(text[length]) is not null)
            length++;
        return isTied || isAffricate || IsDiphthong(text.ToString()) ? 2 : 1;
    }

    private bool IsDiphthong(string symbol) => symbol is "eɪ" or "aɪ" or "ɔɪ" or "oʊ" or "aʊ"
        || (phones.Contains(symbol) && Phone.Parse(symbol).IsDiphthong);

    /// <summary>Puts the diacritics in one order, so that a sound has one symbol.</summary>
    private static Phone ParsePhone(ReadOnlySpan<char> written)
    {
        var symbol = new StringBuilder();
        foreach (char part in written)
        {
            if (part != '͡' && IpaChart.Diacritic(part) is null)
                symbol.Append(part);
        }

        foreach (char diacritic in "ʰʲ\u0329ː")
        {
            if (written.Contains(diacritic))
                symbol.Append(diacritic);
        }

        return Phone.Parse(symbol.ToString());
    }

    private static bool IsLetter(char symbol) => symbol != '_' && IpaChart.Letter([symbol]) is not null;

    private static bool IsToneLetter(char symbol) => symbol is >= '˥' and <= '˩';

    private static bool IsMark(char symbol) => symbol is ' ' or '.' or 'ˈ' or 'ˌ' or (>= '\u0300' and <= '\u036F')
        || IsToneLetter(symbol) || IpaChart.Diacritic(symbol) is not null || IpaChart.IsPrenasalMark(symbol);

    /// <summary>Tone letters run from ˥ down to ˩, so a greater one is lower.</summary>
    private static Tone ToneOf(char first, char last) => (last - first) switch
    {
        >= 2 when first < '˧' => Tone.Falling,
        <= -2 when first > '˧' => Tone.Rising,
        _ => last < '˧' ? Tone.High : last > '˧' ? Tone.Low : Tone.Mid,
    };

    private static Tone? AccentTone(char accent) => accent switch
    {
        '\u0304' => Tone.Mid,
        '\u0300' => Tone.Low,
        '\u0302' => Tone.Falling,
        '\u0301' => Tone.High,
        '\u030C' => Tone.Rising,
        _ => null,
    };

    /// <summary>Our spelling of a ligature, an ASCII stand-in, an accented vowel or a detail that we do not speak.</summary>
    private static string? Respell(char symbol) => symbol switch
    {
        'g' => "ɡ",
        ':' => "ː",
        '\'' or '’' => "ˈ",
        '-' or '|' or '‖' => ".",
        '\u035C' => "\u0361",
        '\t' or '\u00A0' => " ",
        'ʧ' => "tʃ",
        'ʤ' => "dʒ",
        'ʦ' => "t\u0361s",
        'ʣ' => "d\u0361z",
        'ʨ' => "tɕ",
        'ʥ' => "dʑ",
        'ʉ' or 'ᵻ' => "ɨ",
        'ɘ' or 'ᵊ' or 'ɵ' => "ə",
        'ʏ' => "y",
        'ʷ' or 'ʍ' or 'ɰ' => "w",
        'ɥ' or 'ʝ' => "j",
        'ʱ' => "ʰ",
        '/' or '[' or ']' or '(' or ')' or '‿' or 'ˑ' or 'ˠ' or 'ˤ' or 'ˀ' or 'ʼ' or '˞' => "",
        >= 'à' and <= 'ǔ' when "āēīōūàèìòùâêîôûáéíóúǎěǐǒǔ".IndexOf(symbol) is >= 0 and var index =>
            $"{"aeiou"[index % 5]}{"\u0304\u0300\u0302\u0301\u030C"[index / 5]}",
        _ => null,
    };
}
