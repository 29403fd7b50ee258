using SapiVoices.Frontend.Storage;
using static SapiVoices.Frontend.Languages.Macedonian.MacedonianScript;

namespace SapiVoices.Frontend.Languages.Macedonian;

/// <summary>The words and endings whose stress is later than the third syllable from the end, from stress.tsv.</summary>
internal sealed class MacedonianStress
{
    // Each maps a spelling to how far its stressed letter is from its end.
    private readonly Dictionary<string, int> words = [];
    private readonly Dictionary<string, int> endings = [];
    private readonly int longestEnding;

    public MacedonianStress(DataFolder data)
    {
        foreach (string[] row in data.ReadTable("stress.tsv"))
        {
            string[] inflections = row.Length > 1 ? row[1].Split(' ') : [];
            foreach (string stem in row[0].Split(' '))
            {
                Add(stem);
                foreach (string inflection in inflections)
                    Add(stem + inflection);
            }
        }

        foreach (string ending in endings.Keys)
            longestEnding = Math.Max(longestEnding, ending.Length);
    }

    /// <summary>The index of the stressed letter of an irregular word, or -1.</summary>
    public int StressedLetter(string letters)
    {
        if (words.TryGetValue(letters, out int fromEnd))
            return letters.Length - fromEnd;
        var lookup = endings.GetAlternateLookup<ReadOnlySpan<char>>();
        for (int length = Math.Min(longestEnding, letters.Length - 1); length > 0; length--)
        {
            if (lookup.TryGetValue(letters.AsSpan(^length), out fromEnd))
                return letters.Length - fromEnd;
        }

        return -1;
    }

    private void Add(string entry)
    {
        string letters = Respell(entry.TrimStart('-'), out int stressed);
        if (stressed >= 0)
            (entry.StartsWith('-') ? endings : words)[letters] = letters.Length - stressed;
    }
}
