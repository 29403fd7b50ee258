using System.Text;

namespace SapiVoices.Frontend.Languages.Macedonian;

/// <summary>Macedonian spelling, and the other Cyrillic letters that names bring with them.</summary>
internal static class MacedonianScript
{
    public const string Alphabet = "абвгдѓежзѕијклљмнњопрстќуфхцчџш";

    /// <summary>Marks the stressed vowel where a writer shows it.</summary>
    public const char StressMark = '\u0301';

    /// <summary>Stands for ə, or before р makes it a syllable.</summary>
    public const char Apostrophe = '\'';

    public static bool IsLetter(char character) => character is (>= '\u0400' and <= '\u0481') or (>= '\u048A' and <= '\u052F');

    public static bool IsVowel(char letter) => letter is 'а' or 'е' or 'и' or 'о' or 'у';

    /// <summary>Lower-cases and composes, keeping stress marks and inner apostrophes.</summary>
    public static void Clean(ReadOnlySpan<char> run, CleanText clean)
    {
        for (int at = 0; at < run.Length; at++)
        {
            if (IsLetter(run[at]))
                at = AppendLetter(run, at, clean) - 1;
            else if (run[at] is Apostrophe or '’' or 'ʼ' && clean.Span is [.., not Apostrophe])
                clean.Append(Apostrophe, at);
        }
    }

    /// <summary>Rewrites a clean word in the 31 letters and the apostrophe.</summary>
    /// <param name="word">A clean word.</param>
    /// <param name="stressedLetter">The index in the result of the letter that bore a stress mark, or -1.</param>
    public static string Respell(string word, out int stressedLetter)
    {
        var letters = new StringBuilder(word.Length);
        stressedLetter = -1;
        for (int i = 0; i < word.Length; i++)
        {
            if (word[i] == StressMark)
                stressedLetter = letters.Length - 1;
            else if (word[i] == Apostrophe || Alphabet.Contains(word[i]))
                letters.Append(word[i]);
            else
                letters.Append(Nearest(word[i], i > 0 ? word[i - 1] : ' ', i + 1 < word.Length ? word[i + 1] : ' '));
        }

        return letters.ToString();
    }

    private static int AppendLetter(ReadOnlySpan<char> run, int start, CleanText clean)
    {
        var (letter, isStressed, at) = (char.ToLowerInvariant(run[start]), false, start + 1);
        for (; at < run.Length && run[at] is >= '\u0300' and <= '\u036F'; at++)
        {
            char composed = Compose(letter, run[at]);
            isStressed |= composed == letter && run[at] is StressMark or '\u0300';
            letter = composed;
        }

        clean.Append(letter, start);
        if (isStressed && (IsVowel(letter) || "рыэюяіъ".Contains(letter)))
            clean.Append(StressMark, start);
        return at;
    }

    private static char Compose(char letter, char accent) => (letter, accent) switch
    {
        ('г', '\u0301') => 'ѓ',
        ('к', '\u0301') => 'ќ',
        ('е', '\u0300') => 'ѐ',
        ('и', '\u0300') => 'ѝ',
        ('и', '\u0306') => 'й',
        ('у', '\u0306') => 'ў',
        ('е', '\u0308') => 'ё',
        ('і', '\u0308') => 'ї',
        _ => letter,
    };

    private static string Nearest(char letter, char before, char after) => letter switch
    {
        'ѐ' or 'э' or 'ѣ' or 'ә' or 'ӗ' or 'ӭ' => "е",
        'ѝ' or 'ы' or 'і' or 'ӣ' or 'ӥ' or 'ӹ' or 'ѵ' => "и",
        'ө' or 'ӧ' or 'ѡ' => "о",
        'ў' or 'ү' or 'ұ' or 'ӯ' or 'ӱ' or 'ӳ' => "у",
        'ӑ' or 'ӓ' => "а",
        'ђ' => "ѓ",
        'ћ' => "ќ",
        'й' => "ј",
        'я' => "ја",
        'ю' => "ју",
        'ё' => "јо",
        'є' => "је",
        'ї' => "ји",
        'щ' => "шч",
        'ґ' or 'ғ' => "г",
        'қ' or 'ҡ' or 'ԛ' => "к",
        'ң' or 'ҥ' => "н",
        'һ' or 'ҳ' => "х",
        'ҷ' or 'җ' or 'ӂ' => "џ",
        'ѳ' => "ф",
        'ԝ' => "в",

        // The soft sign is heard only after л and н, or before a plain vowel. The hard sign is a vowel in Bulgarian.
        'ь' => IsVowel(after) || before == ' ' || (before is 'л' or 'н' && !"яюё".Contains(after)) ? "ј" : "",
        'ъ' when after == 'е' => "ј",
        'ъ' when "яюё".Contains(after) => "",
        _ => "'",
    };
}
