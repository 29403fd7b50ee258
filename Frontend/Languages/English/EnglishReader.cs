using SapiVoices.Frontend.LetterToSound;
using SapiVoices.Frontend.Storage;
using static SapiVoices.Frontend.Languages.English.EnglishSounds;
using static SapiVoices.Frontend.Languages.English.EnglishSpelling;

namespace SapiVoices.Frontend.Languages.English;

/// <summary>Finds a word's reading: in our own list, in the dictionary, from its parts, letter by letter, or from the trained model.</summary>
internal sealed class EnglishReader(DataFolder data)
{
    public const string ModelName = "letters.model";

    // Shorter parts are too often names or abbreviations that only happen to be in the word.
    private const int ShortestStem = 4;

    // Unknown words up to these lengths are spelled: always in capitals, and otherwise if they cannot be said.
    private const int LongestSureAcronym = 3;
    private const int LongestAcronym = 6;

    private readonly EnglishLexicon lexicon = new(data);
    private readonly Dictionary<string, string> ownWords = ReadOwnWords(data);
    private LetterToSoundModel? model;

    /// <summary>What the model sees of a lower-case word: its letters, and which are vowels.</summary>
    public static Spelling Describe(string word) => new(word, [.. word.Select(letter => letter switch
    {
        'e' or 'y' => letter,
        'a' or 'i' or 'o' or 'u' => 'a',
        'l' or 'r' => 'l',
        _ => 0,
    })]);

    /// <summary>Whether our own list has the word in lower case, so that its capitals do not divide it.</summary>
    public bool IsOwnWord(ReadOnlySpan<char> word) => ownWords.ContainsKey(word.ToString().ToLowerInvariant());

    public bool IsKnown(string lowerCase) => Find(lowerCase) is not null;

    /// <summary>Reads a clean word, whose capitals matter.</summary>
    public string Read(string word)
    {
        string lower = word.ToLowerInvariant();
        if (ownWords.TryGetValue(word, out string? own))
            return own.Length > 0 ? own : Spell(lower);
        if (word is [_, _, .., 's'] && IsCapitals(word.AsSpan(..^1)) && !word.Contains('\'') && !ownWords.ContainsKey(lower))
            return WithS(Read(word[..^1]));
        if (word.Contains('\''))
            return ReadWithApostrophe(word, lower);

        // The dictionary holds most pairs of letters as some name; in capitals only the commonest are words.
        if (word.Length == 2 && IsCapitals(word) && !IsTwoLetterWord(lower))
            return Spell(lower);
        if (Find(lower) is { } listed)
            return listed;
        bool isAcronym = !HasVowel(lower) || IsJumble(lower)
            || (word.Length <= LongestSureAcronym && IsCapitals(word))
            || (word.Length <= LongestAcronym && !CanBeSaid(lower));
        return isAcronym ? Spell(lower) : ReadUnlisted(lower);
    }

    /// <summary>Reads a lower-case word without looking it up whole.</summary>
    public string ReadUnlisted(string word) => ReadInflected(word) ?? ReadCompound(word) ?? ReadByModel(word);

    public string ReadByModel(string word)
    {
        model ??= LetterToSoundModel.Open(data.PathOf(ModelName));
        var symbols = model.Read(Describe(word));
        return symbols.Exists(IsVowel) ? string.Join(' ', symbols) : Spell(word);
    }

    /// <summary>An empty reading means that the word is spelled.</summary>
    private static Dictionary<string, string> ReadOwnWords(DataFolder data)
    {
        var words = new Dictionary<string, string>();
        foreach (string[] row in data.ReadTable("words.tsv"))
        {
            foreach (string word in row[0].Split(' '))
                words[word] = row.Length > 1 ? row[1] : "";
        }

        return words;
    }

    private static bool IsTwoLetterWord(string word) => word is "an" or "as" or "at" or "be" or "by" or "do" or "go" or "he" or "hi" or "if"
        or "in" or "is" or "me" or "my" or "no" or "of" or "oh" or "on" or "or" or "so" or "to" or "up" or "we";

    private static bool IsSuffix(string part) => part is "able" or "ally" or "fully" or "ness" or "less" or "ment" or "ling" or "inger" or "ison" or "sure";

    private string? Find(string word) => ownWords.TryGetValue(word, out string? own) ? (own.Length > 0 ? own : Spell(word)) : lexicon.Find(word);

    private string? FindStem(string stem) => stem.Length >= ShortestStem ? Find(stem) : null;

    private string Spell(string word) => string.Join(' ', word.Select(letter => Find(letter.ToString())).OfType<string>());

    private string ReadWithApostrophe(string word, string lower)
    {
        int apostrophe = word.LastIndexOf('\'');
        string ending = lower[(apostrophe + 1)..];
        if (Find(lower) is { } listed)
            return listed;

        // Dropping any other apostrophes keeps this from recurring.
        string stem = word[..apostrophe].Replace("'", "");
        return ending switch
        {
            _ when stem.Length == 0 => Read(ending),
            "s" => WithS(Read(stem)),
            "d" => WithD(Read(stem)),
            "ll" => WithConsonant(Read(stem), "l"),
            "ve" => WithConsonant(Read(stem), "v"),
            "re" => Read(stem) + " ɚ",
            "t" when stem is [_, .., 'n' or 'N'] => WithConsonant(Read(stem[..^1]), "n t"),
            _ => Read(stem + ending),
        };
    }

    private string? ReadInflected(string word) => word switch
    {
        [.., not 's', 's'] => FindSingular(word) is { } stem ? WithS(stem) : null,
        [.., 'e', 'd'] => FindVerb(word[..^2]) is { } stem ? WithD(stem) : null,
        [.., 'i', 'n', 'g'] => FindVerb(word[..^3]) is { } stem ? stem + " ɪ ŋ" : null,
        _ => null,
    };

    private string? FindSingular(string word) => word switch
    {
        [.., 'i', 'e', 's'] => FindStem(word[..^3] + 'y') ?? FindStem(word[..^1]),
        [.., 's' or 'x' or 'z' or 'h', 'e', 's'] => FindStem(word[..^1]) ?? FindStem(word[..^2]),
        _ => FindStem(word[..^1]),
    };

    /// <summary>Undoes what -ed and -ing do to a spelling: a dropped e or a doubled consonant.</summary>
    private string? FindVerb(string stem) => stem switch
    {
        // The listed form of a word in -ate is often the adjective.
        [.., 'a', 't'] => null,
        [.., var before, var last] when before == last => FindStem(stem) ?? FindStem(stem[..^1]),
        [.., 'a' or 'e' or 'i' or 'o' or 'u' or 'y', _] => FindStem(stem + 'e') ?? FindStem(stem),
        _ => FindStem(stem) ?? FindStem(stem + 'e'),
    };

    /// <summary>Two known words run together, as in file names; the most even split is tried first.</summary>
    private string? ReadCompound(string word)
    {
        if (word.Length > 2 * EnglishLexicon.LongestEntry)
            return null;
        foreach (int split in Enumerable.Range(0, word.Length).OrderBy(split => Math.Abs(word.Length - 2 * split)))
        {
            if (FindStem(word[..split]) is { } first && word[split - 1] != word[split] && !IsSuffix(word[split..]) && FindStem(word[split..]) is { } second)
                return Compound(first, second);
        }

        return null;
    }
}
