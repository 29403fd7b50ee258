using System.Globalization;
using SapiVoices.Frontend.Languages;

namespace SapiVoices.Trainers.Segmentation;

/// <summary>What the lists and the segmented text say about one word.</summary>
internal sealed class WordEvidence(string word, int lists)
{
    private int[,]? uses;

    public string Word => word;

    /// <summary>For each list, the word's share of running text, 1 if the list has no counts, or 0 if it lacks the word.</summary>
    public float[] Shares { get; } = new float[lists];

    /// <summary>The mean share over the lists with counts.</summary>
    public double Share { get; set; }

    public bool IsListed => Array.Exists(Shares, share => share > 0);

    /// <summary>Whether the segmented text spells it anywhere.</summary>
    public bool Occurs => uses is not null;

    public void Note(Usage usage, int fold) => (uses ??= new int[Enum.GetValues<Usage>().Length, Vocabulary.Folds])[(int)usage, fold]++;

    /// <summary>How often the segmented text, less one fold, has it in a given way.</summary>
    public int Count(Usage usage, int withoutFold)
    {
        int count = 0;
        for (int fold = 0; fold < Vocabulary.Folds && uses is not null; fold++)
            count += fold == withoutFold ? 0 : uses[(int)usage, fold];
        return count;
    }
}

internal enum Usage
{
    Whole,

    /// <summary>As two or more whole words.</summary>
    Divided,

    /// <summary>With an end inside another word.</summary>
    Embedded,
}

/// <summary>Every word of a language's lists and segmented text. It exists only during training and evaluation.</summary>
internal sealed class Vocabulary : IUserWords
{
    public const int Folds = 10;

    private const int LongestWord = 60;

    private readonly Dictionary<string, WordEvidence> words = new(StringComparer.Ordinal);
    private readonly Dictionary<string, WordEvidence>.AlternateLookup<ReadOnlySpan<char>> bySpan;
    private readonly int lists;

    public Vocabulary(SegmentationSources sources, IEnumerable<string> files)
    {
        bySpan = words.GetAlternateLookup<ReadOnlySpan<char>>();
        lists = files.Count();
        int counted = files.Count(HasCounts);
        foreach (var (list, file) in files.Index())
        {
            var entries = sources.Entries(file)
                .Select(entry => (entry.Word, Count: HasCounts(file) ? double.Parse(entry.Row[1], CultureInfo.InvariantCulture) : 1)).ToList();
            double total = entries.Sum(entry => entry.Count);
            foreach (var (word, count) in entries)
            {
                var evidence = Add(word);
                evidence.Shares[list] = HasCounts(file) ? evidence.Shares[list] + (float)(count / total) : 1;
                evidence.Share += HasCounts(file) ? count / total / counted : 0;
            }
        }
    }

    public IReadOnlyCollection<WordEvidence> Words => words.Values;

    public WordEvidence? Find(ReadOnlySpan<char> word) => bySpan.TryGetValue(word, out var evidence) ? evidence : null;

    public int LongestPrefix(ReadOnlySpan<char> text)
    {
        int length = Math.Min(text.Length, LongestWord);
        while (length > 0 && !bySpan.ContainsKey(text[..length]))
            length--;
        return length;
    }

    /// <summary>Adds the words of segmented text, and notes how the text treats every word that it spells.</summary>
    public void Observe(IReadOnlyList<TrainingRun> runs)
    {
        foreach (string word in runs.SelectMany(run => run.Words))
            Add(word);
        foreach (var run in runs)
        {
            foreach (var (from, to) in run.Spans())
            {
                var usage = run.IsWord(from, to) ? Usage.Whole : run.IsCut(from) && run.IsCut(to) ? Usage.Divided : Usage.Embedded;
                Find(run.Spelling(from, to))?.Note(usage, run.Fold);
            }
        }
    }

    private static bool HasCounts(string file) => file.StartsWith("frequencies", StringComparison.Ordinal);

    private WordEvidence Add(string word) => Find(word) ?? (words[word] = new WordEvidence(word, lists));
}
