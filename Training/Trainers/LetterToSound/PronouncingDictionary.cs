using System.Globalization;
using SapiVoices.Frontend.Dictionaries;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers.LetterToSound;

/// <summary>A spelling as its source has it, with every accepted reading.</summary>
internal sealed record Headword(string Text, string CleanText, string[][] Readings)
{
    public Split Split { get; } = DataSplit.Of(Text);
}

/// <summary>Reads the public word lists of a language, and scores readings against them.</summary>
internal static class PronouncingDictionary
{
    private const int CommonWords = 5000;

    /// <summary>The words of two or more letters in the language's own script, from rows of a word and its phones.</summary>
    public static List<Headword> Read(string path, Language language, Func<string, string> toOurSymbol) =>
    [
        .. from row in File.ReadLines(path).Select(line => line.Split('\t'))
           where row[0].Length > 1 && !row[0].Any(char.IsAscii)
           group Array.ConvertAll(row[1].Split(' '), symbol => toOurSymbol(symbol)) by row[0] into word
           select new Headword(word.Key, Clean(word.Key, language), [.. word]),
    ];

    /// <summary>Clean spellings, the most frequent first.</summary>
    public static List<string> ByFrequency(string path, Language language) =>
    [
        .. File.ReadLines(path).Select(line => line.Split('\t'))
            .OrderByDescending(row => double.Parse(row[1], CultureInfo.InvariantCulture))
            .Select(row => Clean(row[0], language)).Where(word => word.Length > 0).Distinct(),
    ];

    /// <summary>Prints the share of words that are read as the dictionary has them, and the misses if asked.</summary>
    public static void Report(string title, IEnumerable<Headword> words, Func<string, IEnumerable<string>> read, bool listMisses = false)
    {
        int count = 0, right = 0;
        foreach (var word in words)
        {
            string[] got = [.. read(word.CleanText)];
            count++;
            if (Array.Exists(word.Readings, got.SequenceEqual))
                right++;
            else if (listMisses)
                Console.WriteLine($"{word.Text}\t{string.Join(' ', got)}\t{string.Join(' ', word.Readings[0])}");
        }

        Console.WriteLine($"{title}: {100.0 * right / count:F1}% of {count} words right.");
    }

    /// <summary>Prints the share of running text that is read as the dictionary has it, counting the most frequent words.</summary>
    public static void ReportCommon(string frequencyList, IEnumerable<Headword> words, Func<string, IEnumerable<string>> read)
    {
        var counts = File.ReadLines(frequencyList).Select(line => line.Split('\t'))
            .Select(row => (Word: row[0], Count: double.Parse(row[1], CultureInfo.InvariantCulture)))
            .OrderByDescending(row => row.Count).Take(CommonWords).DistinctBy(row => row.Word).ToDictionary();
        var common = words.Where(word => counts.ContainsKey(word.Text)).ToList();
        double right = common.Where(word => Array.Exists(word.Readings, read(word.CleanText).SequenceEqual)).Sum(word => counts[word.Text]);
        double share = 100 * right / common.Sum(word => counts[word.Text]);
        Console.WriteLine($"As shipped, common words weighted by use: {share:F1}% of {common.Count} words right.");
    }

    /// <summary>Our own readings of words that a dictionary lacks or gets wrong, from rows of a word and its phones.</summary>
    public static Dictionary<string, string[]> OwnReadings(DataFolder folder, Language language) =>
        folder.ReadTable("readings.tsv", 2).ToDictionary(row => Clean(row[0], language), row => row[1].Split(' '));

    public static IEnumerable<string> Symbols(this IEnumerable<Syllable> syllables) =>
        syllables.SelectMany(syllable => syllable.Phones).Select(phone => phone.Symbol);

    /// <summary>Reads a clean run as it is spoken: divided into words first.</summary>
    public static Syllable[] SegmentAndPronounce(this Language language, string run)
    {
        var ends = new List<int>();
        language.Segment(run, UserDictionary.Empty, ends);
        return [.. ends.SelectMany((end, index) => language.Pronounce(run[(index == 0 ? 0 : ends[index - 1])..end]))];
    }

    public static string Clean(string word, Language language)
    {
        var clean = new CleanText();
        language.Clean(word, clean);
        return clean.ToString();
    }
}
