using SapiVoices.Frontend.Learning;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>Reads a word in two steps: it cuts the spelling into syllables, then settles each one's tone and length.</summary>
/// <param name="cuts">Ranks the cuts that the rules allow.</param>
/// <param name="sounds">Overrules the tones and lengths that the rules give.</param>
internal sealed class ThaiPronouncer(WeightTable? cuts, WeightTable? sounds)
{
    public const string FileName = "syllables.model", FileKind = "Thai syllable model", CutsSection = "cuts", SoundsSection = "sounds";
    public const int FileVersion = 1;

    /// <summary>Anything longer is no word, and is read in pieces to bound the memory used.</summary>
    public const int LongestWord = 80;

    public static ThaiPronouncer RulesAlone { get; } = new(null, null);

    public static ThaiPronouncer Open(DataFolder folder)
    {
        var file = folder.OpenModel(FileName, FileKind, FileVersion);
        return new(QuantisedWeights.Read(file, CutsSection), QuantisedWeights.Read(file, SoundsSection));
    }

    public Syllable[] Pronounce(string word)
    {
        if (word.Length <= LongestWord)
            return PronouncePiece(word);
        var syllables = new List<Syllable>();
        for (int start = 0, end; start < word.Length; start = end)
        {
            end = Math.Min(start + LongestWord, word.Length);
            while (end > start + (LongestWord / 2) && !ThaiClusters.IsBoundary(word, end))
                end--;
            syllables.AddRange(PronouncePiece(word[start..end]));
        }

        return [.. syllables];
    }

    private Syllable[] PronouncePiece(string word)
    {
        var lattice = new SyllableLattice(word);
        var spelt = lattice.Spoken(CutSearch.Best(lattice, cuts));
        var spoken = new Syllable[spelt.Length];
        for (int i = 0; i < spelt.Length; i++)
        {
            var sound = sounds is null ? SyllableSound.ByRule(spelt, i) : new SoundChoice(word, spelt, i).Best(sounds);
            spoken[i] = sound.Realise(spelt[i], endsWord: i == spelt.Length - 1);
        }

        return spoken;
    }
}
