using System.Text.RegularExpressions;
using SapiVoices.Frontend.Languages.Thai;

namespace SapiVoices.Trainers.Thai;

/// <summary>
/// Reads compounds from their parts. Wiktionary is rich in loan words and poor in plain compounds such as พอสมควร,
/// so a model that saw it alone would find foreign tones and linking syllables in everyday Thai.
/// </summary>
internal sealed partial class Compounds
{
    // Rarer words are spelt by chance inside others.
    private const int LeastCount = 150;
    private const int LeastCountIfLong = 20;
    private const int LongWord = 4;
    private const int MostReadings = 4;

    private readonly Dictionary<string, Part> parts;

    public Compounds(IEnumerable<ThaiEntry> words, Dictionary<string, int> counts)
    {
        double total = counts.Values.Sum(count => (double)count);
        parts = (
            from entry in words
            let count = counts.GetValueOrDefault(entry.Word)
            let readings = Array.FindAll(entry.Readings, reading => !reading.IsCombiningForm)
            where entry.Word.Length > 1 && count >= (entry.Word.Length >= LongWord ? LeastCountIfLong : LeastCount) && readings.Length > 0
            let mayLink = readings.Length < entry.Readings.Length || HasBorrowedEnding(entry.Word)
            select (entry.Word, new Part(readings, Math.Log(total / count), mayLink, LooksNative(entry.Word)))).ToDictionary();
    }

    /// <summary>The reading of the likeliest division into known words; null if there is none or it may hide a linking syllable.</summary>
    public ThaiEntry? Read(string word)
    {
        var best = new (double Cost, Part[] Parts)?[word.Length + 1];
        best[0] = (0, []);
        for (int start = 0; start < word.Length; start++)
        {
            for (int end = start + 1; end <= word.Length && best[start] is var (cost, before); end++)
            {
                if (parts.TryGetValue(word[start..end], out var part) && !(best[end]?.Cost <= cost + part.Cost))
                    best[end] = (cost + part.Cost, [.. before, part]);
            }
        }

        if (best[^1]?.Parts is not { } division || division.Zip(division.Skip(1)).Any(pair => pair.First.MayLink && !pair.Second.IsNative))
            return null;
        return new(word, DataSplit.Of(word), division.Select(part => part.Readings).Aggregate(Join));
    }

    private static Transcription[] Join(Transcription[] firsts, Transcription[] seconds) =>
        [.. firsts.SelectMany(first => seconds.Select(first.Then)).Take(MostReadings)];

    private static bool HasBorrowedEnding(string word)
    {
        var lattice = new SyllableLattice(word);
        var last = lattice.Spoken(CutSearch.Best(lattice, null))[^1];
        return last.SilentLetters > 0 || (last.Final != 0 && !ThaiConsonant.IsNativeFinal(last.Final) && word != "การ");
    }

    /// <summary>
    /// Pali and Sanskrit, whose compounds link, have no tone marks and lack some vowels. Wiktionary has the few links to Thai words,
    /// such as ผลไม้, but the aligner's dictionary makes up many more: it gives คุณแม่ three syllables.
    /// </summary>
    private static bool LooksNative(string word) => NativeSpelling().IsMatch(word);

    [GeneratedRegex("[\u0E47-\u0E4Bใแำึืฝฟซฮ]|เ.{1,2}ีย|ัว|^[กขคงจชดตทนบปผพมยรลวสห]{1,2}(า[ยวงบ]|อ[งนมยกดบ]|ุง)$")]
    private static partial Regex NativeSpelling();

    private sealed record Part(Transcription[] Readings, double Cost, bool MayLink, bool IsNative);
}
