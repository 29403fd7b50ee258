using SapiVoices.Frontend.Languages.Khmer;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Segmentation;
using SapiVoices.Trainers.LetterToSound;

namespace SapiVoices.Trainers.Khmer;

/// <summary>Looks for a second witness against the dictionary's entries that cross-validation doubts.</summary>
/// <param name="readings">The entry of each clean word, with dots between its syllables.</param>
/// <param name="ranks">Each word's place in order of frequency.</param>
internal sealed class KhmerReview(Dictionary<string, string[]> readings, Dictionary<string, int> ranks)
{
    // Rarer words are spelt by chance inside others.
    private const int RarestPart = 12_000;
    private const int LeastVotes = 3;
    private const string NativeSigns = "ើឿៀែៅំះ់៉៊ួឹឺ";
    private const string AlwaysSpokenVowels = "ាីឺូួើឿៀេែៃោៅ";

    private ILookup<string, string> Compounds => field ??=
        readings.Keys.SelectMany(word => Parts(word).Select(part => (part, word))).ToLookup(use => use.part, use => use.word);

    /// <summary>The dictionary is not consistent about syllable breaks and glottal stops, so they do not count.</summary>
    public static string[] Scored(IEnumerable<string> symbols) => [.. symbols.Where(symbol => symbol is not ("." or "ʔ"))];

    public List<Suspect> Suspects(Func<string, string[]> guessUnseen) =>
    [
        .. from entry in readings
           let guess = guessUnseen(entry.Key)
           where !Scored(guess).SequenceEqual(Scored(entry.Value))
           select Judge(entry.Key, entry.Value, guess),
    ];

    private Suspect Judge(string word, string[] entry, string[] guess)
    {
        string[] parts = Parts(word);
        if (parts.Length > 0 && !IsLinked(entry, parts))
        {
            string[] joined = [.. parts.SelectMany(part => readings[part].Prepend(".")).Skip(1)];
            bool isEachBorneOut = parts is [var head, var tail]
                && (StartsWith(entry, readings[head]) || StartsWith(guess, readings[head]))
                && (EndsWith(entry, readings[tail]) || EndsWith(guess, readings[tail]));
            if ((isEachBorneOut || Scored(joined).SequenceEqual(Scored(guess))) && !Scored(joined).SequenceEqual(Scored(entry)))
                return new(word, entry, joined, "parts");
        }

        int writtenVowels = word.Count(AlwaysSpokenVowels.Contains) - word.Count(KhmerScript.Toandakhiat.Equals);
        if (!IsPossible(entry) || entry.Count(IsVowel) < writtenVowels)
            return new(word, entry, guess, "impossible");

        // A vowel's series may rightly change in a compound, so these vote only on consonants.
        int votes = entry.Where(IsVowel).SequenceEqual(guess.Where(IsVowel)) ? Votes(word, guess) : 0;
        return new(word, entry, guess, votes >= LeastVotes && votes > LeastVotes * Votes(word, entry) ? "compounds" : null);
    }

    private static bool StartsWith(string[] reading, string[] part) => Scored(reading).AsSpan().StartsWith(Scored(part));

    private static bool EndsWith(string[] reading, string[] part) => Scored(reading).AsSpan().EndsWith(Scored(part));

    /// <summary>A syllable has one vowel and at most one consonant after it, and r comes before no stop.</summary>
    private static bool IsPossible(string[] reading) => Array.TrueForAll(string.Join(' ', reading).Split(" . "), syllable =>
    {
        string[] phones = syllable.Split(' ');
        int vowel = Array.FindIndex(phones, IsVowel);
        return phones.Count(IsVowel) == 1 && vowel >= phones.Length - 2 && phones is not ["r", "p" or "ɓ" or "t" or "ɗ" or "c" or "k", ..];
    });

    private static bool IsVowel(string symbol) => Phone.TryParse(symbol, out var phone) && phone.IsVowel;

    /// <summary>Whether a first part that could be Pali or Sanskrit gains a syllable, as such words do before another.</summary>
    private bool IsLinked(string[] entry, string[] parts) => entry.Count(IsVowel) > parts.Sum(part => readings[part].Count(IsVowel))
        && parts.SkipLast(1).Any(part => !part.Any(NativeSigns.Contains));

    /// <summary>How many compounds start or end with a word and read it in a given way.</summary>
    private int Votes(string word, string[] reading) => Compounds[word].Count(compound =>
        (compound.StartsWith(word, StringComparison.Ordinal) && StartsWith(readings[compound], reading))
        || (compound.EndsWith(word, StringComparison.Ordinal) && EndsWith(readings[compound], reading)));

    /// <summary>The likeliest division of a word into two or more frequent ones; empty if there is none.</summary>
    private string[] Parts(string word)
    {
        int[] edges = ((ClusterRule)KhmerCluster.UnbreakableEnd).Edges(word);
        var best = new (double Cost, string[] Parts)?[edges.Length];
        best[0] = (0, []);
        for (int from = 0; from < edges.Length; from++)
        {
            for (int to = from + 1; to < edges.Length && best[from] is var (cost, before); to++)
            {
                string part = word[edges[from]..edges[to]];
                int rank = ranks.GetValueOrDefault(part, int.MaxValue);
                double total = cost + Math.Log(rank + 100.0);

                // A lone cluster such as ត្រ or សំ is a prefix, which hands its series on to what follows.
                bool isPrefix = part.Length <= 2 || (to == from + 1 && !part.AsSpan().ContainsAnyInRange('ា', 'ៅ') && !part.Contains('់'));
                bool isWord = !isPrefix && part != word && rank < RarestPart && readings.ContainsKey(part);
                if (isWord && !(best[to]?.Cost <= total))
                    best[to] = (total, [.. before, part]);
            }
        }

        return best[^1]?.Parts ?? [];
    }
}
