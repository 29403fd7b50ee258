using SapiVoices.Frontend.Learning;
using SapiVoices.Frontend.LetterToSound;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Romanised;

/// <summary>A language as people type it in Latin letters: one model tells its words from English, another restores them.</summary>
/// <remarks>Threads that race to open a model each make an equal one, so no lock is needed.</remarks>
internal abstract class LatinSpelling(DataFolder data)
{
    public const string RecogniserName = "latin-words.model", RecogniserKind = "recogniser of romanised words";
    public const string RestorerName = "latin-letters.model";
    public const int RecogniserVersion = 1;
    public const int LongestWord = 32;
    public const int MostFeatures = (LongestWord + 2) * LongestGram;

    private const int LongestGram = 5;
    private const int CacheSize = 16_384;

    private Restored?[]? cache;

    private QuantisedWeights Recogniser =>
        field ??= QuantisedWeights.Read(data.OpenModel(RecogniserName, RecogniserKind, RecogniserVersion));

    private LetterToSoundModel Restorer => field ??= LetterToSoundModel.Open(data.PathOf(RestorerName));

    /// <summary>The word itself, and each run of its letters and edges. Changing them calls for training again.</summary>
    public static Span<uint> Features(ReadOnlySpan<char> word, Span<uint> buffer)
    {
        int count = 0;
        uint whole = 0;
        for (int start = -1; start < word.Length; start++)
        {
            uint gram = 1;
            for (int at = start; at <= word.Length && at < start + LongestGram; at++)
                buffer[count++] = gram = FeatureHash.Mix(gram, (uint)at < word.Length ? char.ToLowerInvariant(word[at]) : ' ');
            whole = FeatureHash.Mix(whole, start < 0 ? 0 : char.ToLowerInvariant(word[start]));
        }

        buffer[count++] = whole;
        return buffer[..count];
    }

    /// <summary>What the restoring model sees of a lower-case word: its letters, and which are vowels.</summary>
    public static Spelling Describe(string word) => new(word, [.. word.Select(letter => "aeiou".Contains(letter) ? 1 : 0)]);

    /// <summary>The logarithm of how much likelier a word is in this language than in English.</summary>
    public float Evidence(ReadOnlySpan<char> word) => Recogniser.Sum(Features(word, stackalloc uint[MostFeatures]));

    /// <summary>The word in the language's own script; null if it has letters that the model does not know.</summary>
    public string? ToScript(string word)
    {
        word = word.ToLowerInvariant();
        ref var slot = ref (cache ??= new Restored?[CacheSize])[(uint)word.GetHashCode() % CacheSize];
        var restored = slot;
        if (restored?.Latin != word)
        {
            string letters = Simplify(word);
            slot = restored = new(word, Restorer.Knows(letters) && Restorer.Read(Describe(letters)) is [_, ..] read ? Join(read) : null);
        }

        return restored.Script;
    }

    /// <summary>The symbols that the restoring model writes for a clean word.</summary>
    public virtual string[] Symbols(string word) => [.. word.Select(letter => letter.ToString())];

    /// <summary>The reverse of <see cref="Symbols"/>.</summary>
    protected virtual string Join(List<string> symbols) => string.Concat(symbols);

    /// <summary>Replaces the letters that are too rare in the language to have been learned.</summary>
    protected abstract string Simplify(string word);

    private sealed record Restored(string Latin, string? Script);
}
