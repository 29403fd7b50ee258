using System.Text.RegularExpressions;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers.Repairs;

/// <summary>Damages good text by rule, and counts the lines that repair gives back, and the good lines that it alters.</summary>
internal static class RepairEvaluation
{
    private const int MostLines = 1500;
    private const int MostExamples = 12;
    private const int OneFalseBreakIn = 30;

    /// <summary>No threshold was set on these.</summary>
    private static readonly Dictionary<string, string> TestFiles = new()
    {
        ["km"] = "segmented-khpos-train-evalonly.txt",
        ["th"] = "segmented-best-evalonly.txt",
        ["si"] = "sentences-google.txt",
    };

    [TrainingTask("evaluate-repair", "Damaged lines restored and good ones left alone; `development` uses news and shows misses")]
    public static void Run(TrainingContext context)
    {
        bool isDevelopment = context.Arguments.Contains("development");
        var languages = new LanguageCatalog(new DataFolder(context.VoiceData));
        foreach (var (code, testFile) in TestFiles)
        {
            var language = languages.Find(code)!;
            string[] lines = [.. Lines(context.TextFile(code, isDevelopment ? "sentences-ntrex.txt" : testFile)).Select(Unbroken)];
            Report(code, "good lines left alone", lines.Select(line => (line, line)), language, isDevelopment);
            foreach (var damage in Damages.All.Where(damage => damage.Language == code))
            {
                var random = new Random(1);
                var pairs = lines.Select(line => (Typed: damage.Apply(line, random), Meant: line)).Where(pair => pair.Typed != pair.Meant);
                Report(code, $"lines restored after {damage.Name}", pairs, language, isDevelopment);
            }
        }

        ReportBreaks(Lines(context.TextFile("km", isDevelopment ? "segmented-google.txt" : TestFiles["km"])), languages.Find("km")!);
    }

    private static IEnumerable<string> Lines(string path) => File.ReadLines(path).Where(line => line.Length > 0).Take(MostLines);

    private static string Unbroken(string line) => line.Replace("|", "").Replace("\u200B", "");

    private static string Repaired(string text, Language language)
    {
        var draft = new Draft(text);
        language.RepairDamage(draft);
        language.RepairSpelling(draft);
        return draft.Text;
    }

    /// <summary>Each run of letters in its one spelling, so that only what would be heard is compared.</summary>
    private static string Cleaned(string text, Language language) => Regex.Replace(text, @"[\u0D80-\u17DD\u200C\u200D-[\p{P}\d]]+", run =>
    {
        var clean = new CleanText();
        language.Clean(run.ValueSpan, clean);
        return clean.ToString();
    });

    private static void Report(string code, string name, IEnumerable<(string Typed, string Meant)> pairs, Language language, bool shows)
    {
        var results = pairs.Select(pair => (Got: Cleaned(Repaired(pair.Typed, language), language), Meant: Cleaned(pair.Meant, language)))
            .ToList();
        var misses = results.FindAll(result => result.Got != result.Meant);
        Console.WriteLine($"{code}: {100 - (100.0 * misses.Count / results.Count):F1}% of {results.Count} {name}");
        foreach (var (got, meant) in misses.Take(shows ? MostExamples : 0))
        {
            int from = Math.Max(0, got.AsSpan().CommonPrefixLength(meant) - 8);
            Console.WriteLine($"    {string.Concat(got.Skip(from).Take(18))}\tfor\t{string.Concat(meant.Skip(from).Take(18))}");
        }
    }

    /// <summary>Puts a zero-width space between all words, and some inside them.</summary>
    private static void ReportBreaks(IEnumerable<string> lines, Language khmer)
    {
        var random = new Random(1);
        var (kept, breaks) = (new int[2], new int[2]);
        foreach (string line in lines)
        {
            string marked = Regex.Replace(line, "(?<=[ក-៑])(?=[ក-អ])", _ => random.Next(OneFalseBreakIn) == 0 ? "~" : "");
            var draft = new Draft(marked.Replace('|', '\u200B').Replace('~', '\u200B'));
            khmer.RepairDamage(draft);
            var left = Enumerable.Range(0, draft.Text.Length).Select(draft.SourceOf).ToHashSet();
            foreach (Match place in Regex.Matches(marked, "(?<=[ក-៑])[|~](?=[ក-ឳ])"))
            {
                int kind = place.Value == "|" ? 0 : 1;
                breaks[kind]++;
                kept[kind] += left.Contains(place.Index) ? 1 : 0;
            }
        }

        Console.WriteLine($"km: {100.0 * kept[0] / breaks[0]:F1}% of {breaks[0]} zero-width spaces between words kept");
        Console.WriteLine($"km: {100 - (100.0 * kept[1] / breaks[1]):F1}% of {breaks[1]} inside words dropped");
    }
}
