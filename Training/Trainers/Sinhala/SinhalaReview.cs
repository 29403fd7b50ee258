using SapiVoices.Frontend.Languages.Sinhala;
using SapiVoices.Trainers.LetterToSound;

namespace SapiVoices.Trainers.Sinhala;

/// <summary>
/// Looks for a second witness against the dictionary's entries that cross-validation doubts.
/// Most of its slips are an ə for an a, and the other forms of the same stem show them up.
/// </summary>
/// <param name="readings">The entry of each clean word.</param>
internal sealed class SinhalaReview(Dictionary<string, string[]> readings)
{
    // Relatives share the phones up to a vowel and this many after it, which covers all that the rules look at.
    private const int SharedAfter = 3;
    private const int LeastVotes = 2;

    private Dictionary<(string Stem, string Vowel), int> Votes => field ??= (
        from reading in readings.Values
        from phone in reading.Index()
        where IsInherent(phone.Item)
        select (StemAt(reading, phone.Index), phone.Item)).CountBy(use => use).ToDictionary();

    public List<Suspect> Suspects(Func<string, string[]> guessUnseen) =>
    [
        .. from entry in readings
           let guess = guessUnseen(entry.Key)
           where !guess.SequenceEqual(entry.Value)
           select Judge(entry.Key, entry.Value, guess),
    ];

    private Suspect Judge(string word, string[] entry, string[] guess)
    {
        string[] byRule = [.. SinhalaLanguage.Pronounce(word, null).Symbols()];
        if (entry.Length != guess.Length)
            return new(word, entry, guess, null);

        string[] mended = [.. entry];
        int firstVowel = Array.FindIndex(entry, IsVowel);
        for (int at = 0; at < entry.Length; at++)
        {
            // The forms of "do" rightly have ə in their first syllable.
            if (entry[at] != "ə" || guess[at] != "a" || (at == 1 && entry is ["k", _, "r" or "l", ..]))
                continue;
            int support = Votes.GetValueOrDefault((StemAt(entry, at), guess[at]));
            int others = Votes[(StemAt(entry, at), entry[at])] - 1;

            // With no relative on its side, an ə in the first syllable or after əh is against the rules' firmest cases.
            bool isFirm = at == firstVowel || entry.AsSpan(0, at) is [.., "ə", "h"];
            bool breaksRule = isFirm && byRule.ElementAtOrDefault(at) == "a" && support >= others;
            if (breaksRule || (support >= LeastVotes && support > LeastVotes * others))
                mended[at] = guess[at];
        }

        return mended.SequenceEqual(entry) ? new(word, entry, guess, null) : new(word, entry, mended, "relatives");
    }

    private static string StemAt(string[] reading, int vowel) =>
        $"{vowel} " + string.Concat(reading.Take(vowel + 1 + SharedAfter).Select(phone => IsInherent(phone) ? "a" : phone));

    private static bool IsVowel(string phone) => "aeiouəæ".Contains(phone[0]);

    private static bool IsInherent(string phone) => phone is "a" or "ə";
}
