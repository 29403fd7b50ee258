using System.Globalization;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Languages.Thai;

namespace SapiVoices.Trainers.Thai;

/// <summary>A clean spelling and the readings that a dictionary accepts for it.</summary>
internal sealed record ThaiEntry(string Word, Split Split, Transcription[] Readings);

/// <summary>Reads the public Thai dictionaries.</summary>
internal static class ThaiLexicon
{
    public static List<ThaiEntry> Wiktionary2022(TrainingContext context) => Read(context.TextFile("th", "lexicon-wiktionary2022.tsv"), ParseSyllabified);

    public static List<ThaiEntry> WikiPron(TrainingContext context) => Read(context.TextFile("th", "lexicon-wikipron.tsv"), ParseSyllabified);

    public static List<ThaiEntry> ForcedAligner(TrainingContext context) =>
        Read(context.TextFile("th", "lexicon-mfa.tsv"), ipa => Transcription.Parse(ipa, tonesEndSyllables: false));

    /// <summary>How often each word occurs in the Thai National Corpus.</summary>
    public static Dictionary<string, int> Counts(TrainingContext context) =>
        File.ReadLines(context.TextFile("th", "frequencies-tnc.tsv")).Select(line => line.Split('\t')).DistinctBy(row => row[0])
            .ToDictionary(row => row[0], row => int.Parse(row[1], CultureInfo.InvariantCulture));

    public static List<ThaiEntry> Read(string path, Func<string, Transcription?> parse) =>
    [
        .. from line in File.ReadLines(path)
           let row = line.Split('\t')
           where row.Length == 2 && IsCleanSpelling(row[0])
           let reading = parse(row[1])
           where reading is not null
           group reading by row[0] into word
           select new ThaiEntry(word.Key, DataSplit.Of(word.Key), [.. word]),
    ];

    /// <summary>A word that cleaning would change is left out, so that no other spelling of a test word is trained on.</summary>
    public static bool IsCleanSpelling(string word)
    {
        var clean = new CleanText();
        ThaiCleaner.Clean(word, clean);
        return word.Length <= ThaiPronouncer.LongestWord && clean.Span.SequenceEqual(word) && !word.AsSpan().ContainsAny(ThaiScript.RepetitionSign, ThaiScript.AbbreviationSign);
    }

    private static Transcription? ParseSyllabified(string ipa) => Transcription.Parse(ipa, tonesEndSyllables: true);
}
