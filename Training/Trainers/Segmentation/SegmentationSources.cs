using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Languages.Khmer;
using SapiVoices.Frontend.Languages.Thai;
using SapiVoices.Frontend.Segmentation;
using SapiVoices.Trainers.LetterToSound;
using SapiVoices.Trainers.Thai;

namespace SapiVoices.Trainers.Segmentation;

/// <summary>What one language's segmenter is trained and measured on.</summary>
internal sealed record SegmentationSources(Edition Edition, Language Language, ClusterRule Clusters, char RepetitionSign)
{
    /// <summary>The segmented sentences of a split.</summary>
    public required Func<Split, IEnumerable<string>> Sentences { get; init; }

    /// <summary>Files with a word in the first column; those named "frequencies" have its count in the second.</summary>
    public required string[] WordLists { get; init; }

    /// <summary>The dictionary whose readings the language has learned. Only its headwords are read here.</summary>
    public required string Dictionary { get; init; }

    /// <summary>Corpora with other standards of segmentation, which only measure.</summary>
    public required string[] OtherCorpora { get; init; }

    /// <summary>Names and other words that the language has learned to read, whether or not a list holds them.</summary>
    public Func<IEnumerable<string>> Names { get; init; } = () => [];

    /// <summary>Another spelling that looks the same, or the word itself.</summary>
    public Func<string, string> LookAlike { get; init; } = word => word;

    public static SegmentationSources Khmer(Edition edition) =>
        new(edition, new KhmerLanguage(edition.VoiceData), KhmerCluster.UnbreakableEnd, KhmerScript.Repeat)
        {
            Sentences = split => File.ReadLines(edition.Context.TextFile("km", "segmented-google.txt"))
                .Where(line => DataSplit.Of(line.Replace("|", "")) == split),
            WordLists = ["frequencies-sbbic.tsv", "frequencies-sealang.tsv", "frequencies-unilex.tsv", "lexicon-google.tsv", "words-sil.txt"],
            Dictionary = "lexicon-google.tsv",
            OtherCorpora = ["segmented-khpos-train-evalonly.txt"],
            LookAlike = KhmerScript.LookAlike,
        };

    public static SegmentationSources Thai(Edition edition) =>
        new(edition, new ThaiLanguage(edition.VoiceData), ThaiClusters.End, ThaiScript.RepetitionSign)
        {
            Sentences = split => File.ReadLines(edition.Context.TextFile("th", split switch
            {
                Split.Train => "segmented-tud-train.txt",
                Split.Development => "segmented-tud-dev.txt",
                _ => "segmented-tud-test.txt",
            })),
            WordLists = ["frequencies-tnc.tsv", "frequencies-ttc.tsv", "lexicon-wiktionary2022.tsv", "lexicon-mfa.tsv", "words-pythainlp.txt", "words-volubilis.txt"],
            Dictionary = "lexicon-wiktionary2022.tsv",
            OtherCorpora = ["segmented-wisesight-test.txt", "segmented-best-evalonly.txt"],
            Names = () => ThaiExamples.Names(edition),
        };

    public IEnumerable<string> Lines(string file) => File.ReadLines(Edition.Context.TextFile(Language.Code, file));

    public List<string[]> Runs(IEnumerable<string> lines) => [.. lines.SelectMany(line => SegmentedText.Runs(line, Language, RepetitionSign))];

    /// <summary>The rows of a list whose first column is all letters, with that word cleaned.</summary>
    public IEnumerable<(string Word, string[] Row)> Entries(string file) =>
        from line in Lines(file)
        let row = line.Split('\t')
        where row[0].All(character => Language.IsLetter(character) && character != RepetitionSign)
        let word = PronouncingDictionary.Clean(row[0], Language)
        where word != ""
        select (word, row);
}
