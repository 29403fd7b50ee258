using SapiVoices.Frontend.Storage;
using static SapiVoices.Frontend.Languages.Macedonian.MacedonianScript;

namespace SapiVoices.Frontend.Languages.Macedonian;

/// <summary>The stems and suffixes whose stress is later than the third syllable from the end, from stress.tsv.</summary>
internal sealed class MacedonianStress
{
    private readonly Dictionary<string, List<Stem>> stems = [];
    private readonly int longestStem;
    private readonly int longestInflection;

    public MacedonianStress(DataFolder data)
    {
        string[] inflections = [""];
        foreach (string[] row in data.ReadTable("stress.tsv"))
        {
            if (row is ["+", var listed])
            {
                inflections = [.. listed.Split(' ').Select(inflection => inflection.Trim('_'))];
                longestInflection = Math.Max(longestInflection, inflections.Max(inflection => inflection.Length));
                continue;
            }

            foreach (string entry in row[0].Split(' '))
            {
                string letters = Respell(entry.TrimStart('-'), out int stressed);
                stems.TryAdd(letters, []);
                stems[letters].Add(new Stem(stressed, entry.StartsWith('-'), inflections));
                longestStem = Math.Max(longestStem, letters.Length);
            }
        }
    }

    /// <summary>The index of the stressed letter of an irregular word, or -1. The entry that covers most of the word decides.</summary>
    public int StressedLetter(string letters)
    {
        var lookup = stems.GetAlternateLookup<ReadOnlySpan<char>>();
        for (int start = Math.Max(0, letters.Length - longestStem - longestInflection); start < letters.Length; start++)
        {
            for (int end = letters.Length; end > start && end >= letters.Length - longestInflection; end--)
            {
                if (!lookup.TryGetValue(letters.AsSpan(start..end), out var found))
                    continue;
                foreach (var stem in found)
                {
                    if ((stem.IsSuffix || start == 0) && stem.Inflections.Contains(letters[end..]))
                        return stem.StressedLetter < 0 ? -1 : start + stem.StressedLetter;
                }
            }
        }

        return -1;
    }

    /// <param name="StressedLetter">Its index, or -1 for a regular word that only looks like a loan.</param>
    /// <param name="IsSuffix">Whether other letters may come before it.</param>
    /// <param name="Inflections">What may come after it.</param>
    private sealed record Stem(int StressedLetter, bool IsSuffix, string[] Inflections);
}
