using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Builder.Voices;

/// <summary>Keeps the best few candidates of each diphone and of each whole syllable.</summary>
internal static class UnitPicker
{
    private const int PerDiphone = 4, PerSyllable = 2;

    /// <summary>The kept candidates, in runs that the speaker said without a gap.</summary>
    public static List<List<Candidate>> Pick(List<Candidate> candidates)
    {
        var diphones = candidates.Where(candidate => candidate.IsUsable).GroupBy(candidate => candidate.Phones)
            .SelectMany(alike => alike.OrderBy(candidate => candidate.Doubt).Take(PerDiphone));
        var syllables = Syllables(candidates).GroupBy(NameOf)
            .SelectMany(alike => alike.OrderBy(syllable => syllable.Max(candidate => candidate.Doubt)).Take(PerSyllable));
        var kept = diphones.Concat(syllables.SelectMany(syllable => syllable)).ToHashSet();

        var runs = new List<List<Candidate>>();
        foreach (var candidate in candidates.Where(kept.Contains))
        {
            if (runs.Count == 0 || !Follows(candidate, runs[^1][^1]))
                runs.Add([]);
            runs[^1].Add(candidate);
        }

        return runs;
    }

    /// <summary>Each syllable that is usable throughout, from the diphone that enters it to the one that leaves it.</summary>
    public static IEnumerable<List<Candidate>> Syllables(List<Candidate> candidates)
    {
        List<Candidate> syllable = [];
        foreach (var candidate in candidates.Where(candidate => candidate.IsUsable))
        {
            syllable = syllable.Count > 0 && Follows(candidate, syllable[^1]) ? [.. syllable, candidate] : [];
            if (!candidate.Take.SyllableStarts[candidate.Index + 1])
                continue;
            if (syllable.Count > 1)
                yield return syllable;
            syllable = [candidate];
        }
    }

    public static string NameOf(List<Candidate> syllable) => string.Join(' ', syllable.SkipLast(1).Select(candidate => candidate.Second.Phone));

    private static bool Follows(Candidate candidate, Candidate before) =>
        ReferenceEquals(candidate.Take, before.Take) && candidate.Index == before.Index + 1 && candidate.First.Phone != Phone.Silence && candidate.Start == before.End;
}
