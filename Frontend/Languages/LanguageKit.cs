using SapiVoices.Frontend.Dictionaries;
using SapiVoices.Frontend.Names;
using SapiVoices.Frontend.Normalization;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Phrasing;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Languages;

/// <summary>A language with the data that the shared stages keep for it, each part opened on first need.</summary>
/// <remarks>Threads that race to open a part each make an equal one, so no lock is needed.</remarks>
internal sealed class LanguageKit(Language language, DataFolder voiceData, string userFolder, Action<string>? report)
{
    private const int CacheSize = 4096;
    private const int LongestCachedWord = 32;

    private Reading?[]? cache;

    public Language Language => language;

    public Normalizer Normalizer { get; } = new(language, voiceData);

    public LiveDictionary Dictionary { get; } = new(language, userFolder, report);

    public PhrasingRules Phrasing => field ??= new(language.Data);

    public CharacterNames Names => field ??= new(language.Data);

    public IpaReader IpaReader => field ??= new(language.Data);

    /// <summary>The letters of this language that Latin letters are mistyped for.</summary>
    public Dictionary<char, char> LookAlikes => field ??= language.Data.Has("look-alikes.txt")
        ? language.Data.ReadTable("look-alikes.txt", 2).SelectMany(row => row[0].Zip(row[1])).DistinctBy(pair => pair.First).ToDictionary()
        : [];

    /// <summary>Pronounces a clean word. Recent words are remembered, each in the one slot that its hash selects.</summary>
    public Syllable[] Pronounce(string word)
    {
        if (word.Length > LongestCachedWord)
            return language.Pronounce(word);
        ref var slot = ref (cache ??= new Reading?[CacheSize])[(uint)word.GetHashCode() % CacheSize];
        var reading = slot;
        if (reading?.Word != word)
            slot = reading = new Reading(word, language.Pronounce(word));
        return reading.Syllables;
    }

    private sealed record Reading(string Word, Syllable[] Syllables);
}
