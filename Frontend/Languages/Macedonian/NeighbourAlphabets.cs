using System.Buffers;
using System.Text;
using SapiVoices.Frontend.Romanised;

namespace SapiVoices.Frontend.Languages.Macedonian;

/// <summary>Writes Serbian and Albanian words in Cyrillic, where their letters show what they are.</summary>
internal static class NeighbourAlphabets
{
    // An Albanian sentence has ë in about one word of three.
    private const int MostWordsForEachSign = 6;

    private static readonly SearchValues<char> Vowels = SearchValues.Create("аеиоуъ");

    // Pairs of letters come first, so that the first match is the right one.
    private static readonly string[] Serbian = "dž=џ lj=љ nj=њ kj=ќ gj=ѓ č=ч ć=ќ š=ш ž=ж đ=ѓ".Split(' ');
    private static readonly string[] Albanian = "sh=ш zh=ж xh=џ gj=ѓ nj=њ ll=л rr=р dh=д th=т ç=ч ë=ъ q=ќ x=ѕ y=и".Split(' ');
    private static readonly string[] Common =
        "a=а b=б c=ц d=д e=е f=ф g=г h=х i=и j=ј k=к l=л m=м n=н o=о p=п r=р s=с t=т u=у v=в z=з".Split(' ');

    /// <summary>Null if the word is of neither language.</summary>
    public static string? Respell(ReadOnlySpan<char> word, ReadOnlySpan<char> sentence)
    {
        string letters = word.ToString().ToLowerInvariant();
        return IsSerbian(letters) ? Rewrite(letters, Serbian)
            : IsAlbanian(letters) || IsAlbanianSentence(sentence) ? WithAlbanianStress(Rewrite(letters, Albanian))
            : null;
    }

    /// <summary>Vietnamese has đ too, but its words are one syllable.</summary>
    private static bool IsSerbian(string word) =>
        word.Length > 1 && (word.AsSpan().ContainsAny("čćšž") || (word.Contains('đ') && word.Length > 4) || word.IndexOf('đ') > 0);

    /// <summary>Other languages have ë only after a vowel, and ç only inside a word and before a, o or u.</summary>
    private static bool IsAlbanian(ReadOnlySpan<char> word)
    {
        for (int at = 0; at < word.Length && word.Length > 1; at++)
        {
            char letter = char.ToLowerInvariant(word[at]);
            if (letter == 'ë' && (at == 0 || !"aeiou".Contains(word[at - 1])))
                return true;
            if (letter == 'ç' && word.Length > 2 && (at == 0 || word[(at + 1)..] is not ['a' or 'o' or 'u' or 'ã' or 'õ', ..]))
                return true;
        }

        return false;
    }

    private static bool IsAlbanianSentence(ReadOnlySpan<char> sentence)
    {
        if (sentence.Count('ë') + sentence.Count('ç') < 2)
            return false;
        var words = LatinWords.In(sentence);
        int signs = 0;
        foreach (var word in words)
            signs += char.IsLower(sentence[word][0]) && IsAlbanian(sentence[word]) ? 1 : 0;
        return signs > 0 && signs * MostWordsForEachSign >= words.Count;
    }

    /// <summary>Null if a letter is not of that alphabet.</summary>
    private static string? Rewrite(ReadOnlySpan<char> word, string[] own)
    {
        var cyrillic = new StringBuilder(word.Length);
        while (!word.IsEmpty)
        {
            if ((RuleFor(word, own) ?? RuleFor(word, Common)) is not { } rule)
                return null;
            cyrillic.Append(rule[^1]);
            word = word[(rule.Length - 2)..];
        }

        return cyrillic.ToString();
    }

    private static string? RuleFor(ReadOnlySpan<char> letters, string[] rules)
    {
        foreach (string rule in rules)
        {
            if (letters.StartsWith(rule.AsSpan(..^2)))
                return rule;
        }

        return null;
    }

    /// <summary>The last syllable is stressed if it is closed and its vowel is not ë; otherwise the one before.</summary>
    private static string? WithAlbanianStress(string? word)
    {
        int last = word.AsSpan().LastIndexOfAny(Vowels);
        if (word is null || last < 0 || word.AsSpan(0, last).LastIndexOfAny(Vowels) is not (>= 0 and var previous))
            return word;
        bool isFinal = last < word.Length - 1 && word[last] != 'ъ' && !word.EndsWith("ур", StringComparison.Ordinal);
        return word.Insert((isFinal ? last : previous) + 1, MacedonianScript.StressMark.ToString());
    }
}
