using System.Globalization;
using SapiVoices.Frontend.Languages;

namespace SapiVoices.Trainers.LetterToSound;

/// <summary>A spelling as its source has it, with every accepted reading.</summary>
internal sealed record Headword(string Text, string CleanText, string[][] Readings)
{
    public Split Split { get; } = DataSplit.Of(Text);
}

/// <summary>Reads the public word lists of a language that puts spaces between its words.</summary>
internal static class PronouncingDictionary
{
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

    public static string Clean(string word, Language language)
    {
        var clean = new CleanText();
        language.Clean(word, clean);
        return clean.ToString();
    }
}
