using SapiVoices.Frontend;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Trainers.Numbers;

internal static class NumberTasks
{
    [TrainingTask("evaluate-numbers", "Compares the spoken words with each language's numbers-*.tsv, spaces aside, and lists the misses")]
    public static void Evaluate(TrainingContext context)
    {
        var languages = new LanguageCatalog(new DataFolder(context.VoiceData));
        var analyzer = new TextAnalyzer(languages, Path.Combine(context.Cache, "no-user-words"), Console.Error.WriteLine);
        foreach (var language in languages.All)
        {
            foreach (string file in Directory.GetFiles(context.TextFile(language.Code, ""), "numbers-*.tsv"))
            {
                var rows = File.ReadLines(file).Select(line => line.Split('\t'))
                    .Select(row => (Written: row[0], Expected: row[1], Spoken: Normalize(analyzer, language, row[0]))).ToList();
                var misses = rows.FindAll(row => WithoutSpaces(row.Spoken) != WithoutSpaces(row.Expected));
                int matches = rows.Count - misses.Count;
                Console.WriteLine($"{language.Code}: {matches} of {rows.Count} rows match ({100.0 * matches / rows.Count:F1}%)");
                misses.ForEach(row => Console.WriteLine($"  {row.Written}: said {row.Spoken}; expected {row.Expected}"));
            }
        }
    }

    private static string Normalize(TextAnalyzer analyzer, Language language, string text) => string.Join(
        ' ',
        analyzer.Analyze([new Fragment(text)], language, ReadingOptions.Default).SelectMany(phrase => phrase.Items).OfType<Word>().Select(word => word.Text));

    private static string WithoutSpaces(string text) => text.Replace(" ", "", StringComparison.Ordinal);
}
