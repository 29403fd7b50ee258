using System.Globalization;
using System.Text.RegularExpressions;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Languages.Macedonian;
using SapiVoices.Frontend.Languages.Sinhala;
using SapiVoices.Frontend.Romanised;
using SapiVoices.Trainers.English;
using SapiVoices.Trainers.LetterToSound;
using SapiVoices.Trainers.Macedonian;
using SapiVoices.Trainers.Sinhala;

namespace SapiVoices.Trainers.Romanised;

/// <summary>What one language's models of Latin spelling are trained and measured on.</summary>
/// <param name="Edition">Which sentences may be learned.</param>
/// <param name="Language">The language, with that edition's data.</param>
/// <param name="Folder">Holds its <c>chat.txt</c>.</param>
/// <param name="Conversation">The file of sentences that is nearest to how people write to each other.</param>
/// <param name="NewTypist">Makes up a writer.</param>
internal sealed partial record LatinSources(
    Edition Edition, Language Language, string Folder, string Conversation, Func<Random, Typist> NewTypist)
{
    private const string News = "sentences-ntrex.txt";
    private const string Tatoeba = "sentences-tatoeba.txt";
    private const int LongestOwnWord = 20;

    public TrainingContext Context => Edition.Context;

    public LatinSpelling Spelling => Language.LatinSpelling!;

    public static LatinSources Sinhala(Edition edition) =>
        new(edition, new SinhalaLanguage(edition.VoiceData), "Sinhala", "sentences-google.txt", random => new SinhalaTypist(random));

    public static LatinSources Macedonian(Edition edition) =>
        new(edition, new MacedonianLanguage(edition.VoiceData), "Macedonian", Tatoeba, random => new MacedonianTypist(random));

    public IEnumerable<(string File, List<string> Sentences)> OwnSentences(Func<Split, bool> isWanted) =>
        new[] { Conversation, News }.Select(file => (file, Sentences(Language.Code, file, isWanted)));

    public List<string> EnglishSentences(Func<Split, bool> isWanted) =>
        [.. new[] { Tatoeba, News, "udhr.txt" }.SelectMany(file => Sentences("en", file, isWanted))];

    /// <summary>Each clean word's share of the text that people type, which is mostly conversation.</summary>
    public Dictionary<string, double> OwnWords()
    {
        var counted = File.ReadLines(Context.TextFile(Language.Code, "frequencies-unilex.tsv")).Select(line => line.Split('\t'))
            .SelectMany(row => Words(row[0]).Select(word => (word, double.Parse(row[1], CultureInfo.InvariantCulture))));
        return Mix(
            (0.4, counted),
            (0.3, Evenly(Sentences(Language.Code, Conversation, Edition.Learns).SelectMany(Words))),
            (0.1, Evenly(Sentences(Language.Code, News, Edition.Learns).SelectMany(Words))),
            (0.2, Evenly(Context.OwnLists(Folder).ReadTable("chat.txt").SelectMany(row => Words(row[0])))));
    }

    /// <summary>Each lower-case word's share of the English that a screen reader meets.</summary>
    public Dictionary<string, double> EnglishWords()
    {
        static IEnumerable<string> Plain(string text) => LatinWords.In(text).Select(word => text[word].ToLowerInvariant());
        return Mix(
            (0.45, Evenly(EnglishSentences(Edition.Learns).SelectMany(Plain))),
            (0.3, Evenly(InterfaceText.Read(Context.Cache, Split.Train).SelectMany(Plain))),
            (0.25, Evenly(CmuDictionary.Read(Context.Cache).Select(word => word.Key).Where(word => !word.Contains('\'')))));
    }

    /// <summary>The clean words of the language's own script.</summary>
    public IEnumerable<string> Words(string text) => Letters().Matches(text)
        .Select(run => PronouncingDictionary.Clean(run.Value, Language)).Where(word => word.Length is > 0 and <= LongestOwnWord);

    /// <summary>A sentence as a writer would type it, with its marks, its capitals and any Latin words that it had.</summary>
    public string Type(string sentence, Typist typist) => Letters().Replace(sentence, run =>
    {
        string typed = typist.Type(PronouncingDictionary.Clean(run.Value, Language));
        return typed.Length == 0 ? run.Value : char.IsUpper(run.Value[0]) ? char.ToUpperInvariant(typed[0]) + typed[1..] : typed;
    });

    private List<string> Sentences(string language, string file, Func<Split, bool> isWanted) =>
        [.. File.ReadLines(Context.TextFile(language, file)).Where(line => isWanted(DataSplit.Of(line)))];

    private static IEnumerable<(string, double)> Evenly(IEnumerable<string> words) => words.Select(word => (word, 1.0));

    private static Dictionary<string, double> Mix(params (double Share, IEnumerable<(string Word, double Count)> Words)[] sources)
    {
        var shares = new Dictionary<string, double>();
        foreach (var (share, words) in sources)
        {
            var counts = words.ToList();
            double total = counts.Sum(use => use.Count);
            foreach (var (word, count) in counts)
                shares[word] = shares.GetValueOrDefault(word) + (share * count / total);
        }

        return shares;
    }

    [GeneratedRegex(@"[\p{L}\p{M}\u200D]+")]
    private static partial Regex Letters();
}
