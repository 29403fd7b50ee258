using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>Chooses between the readings of a word such as เพลา, "axle" or "time", by its neighbours.</summary>
internal sealed class ThaiHomographs
{
    private const string FileName = "homographs.tsv";

    private readonly Dictionary<string, List<Reading>> readings = [];

    public ThaiHomographs(DataFolder data)
    {
        foreach (string[] row in data.ReadTable(FileName, leastColumns: 2))
        {
            readings.TryAdd(row[0], []);
            try
            {
                readings[row[0]].Add(new(IpaNotation.Parse(row[1]), Cues(row, 2), Cues(row, 3)));
            }
            catch (FormatException error)
            {
                throw new VoiceDataException($"{data.PathOf(FileName)} is damaged: {error.Message} Install it again.", error);
            }
        }
    }

    public void Choose(ReadOnlySpan<Word> words, int index)
    {
        if (!readings.TryGetValue(words[index].Text, out var rivals))
            return;

        // Only a choice between our own readings: any other came from the user's dictionary.
        var word = words[index];
        if (!rivals.Exists(rival => rival.SoundsLike(word.Syllables)))
            return;
        foreach (var rival in rivals)
        {
            if (rival.Fits(words, index))
            {
                word.Syllables = rival.Syllables;
                return;
            }
        }
    }

    private static string[] Cues(string[] row, int column) => column < row.Length ? row[column].Split(' ', StringSplitOptions.RemoveEmptyEntries) : [];

    private sealed record Reading(Syllable[] Syllables, string[] CuesBefore, string[] CuesAfter)
    {
        public bool SoundsLike(Syllable[] other) => IpaNotation.Format(Syllables) == IpaNotation.Format(other);

        public bool Fits(ReadOnlySpan<Word> words, int index) =>
            CuesBefore.Length + CuesAfter.Length == 0
            || IsCue(CuesBefore, words, index - 1) || IsCue(CuesBefore, words, index - 2) || IsCue(CuesAfter, words, index + 1);

        private static bool IsCue(string[] cues, ReadOnlySpan<Word> words, int index) =>
            (uint)index < (uint)words.Length && cues.Contains(words[index].Text);
    }
}
