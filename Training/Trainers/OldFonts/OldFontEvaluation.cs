using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.OldFonts;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers.OldFonts;

/// <summary>Measures on the Declaration of Human Rights, which no spelling model has seen.</summary>
internal static class OldFontEvaluation
{
    private const int PassageLength = 1000;

    [TrainingTask("evaluate-garbling", "How often sound text is taken for an old font or for nonsense, and damaged text for sound")]
    public static void Run(TrainingContext context)
    {
        var catalog = new LanguageCatalog(new DataFolder(context.VoiceData));
        var english = catalog.Find("en")!;
        var languages = new LanguageSet(context.VoiceData);
        string[] lines = [.. File.ReadLines(context.TextFile("en", "udhr.txt")).SelectMany(line => line.Split(' ').Chunk(4)).Select(Join)];
        int converted = lines.Count(line => catalog.All.Any(language => new OldFontFinder(language, english).Find(line).Count > 0));
        Console.WriteLine($"English lines of four words taken for an old font: {converted} of {lines.Length}");

        foreach (var language in catalog.All.Where(language => language != english))
        {
            string text = File.ReadAllText(context.TextFile(language.Code, "udhr.txt"));
            Console.WriteLine($"{language.Code}: garbled passages of {PassageLength} characters");
            foreach (int percent in (int[])[0, 10, 25])
            {
                var passages = Passages(text).Select((passage, seed) => Exchange(passage, language, percent, seed)).ToList();
                int garbled = passages.Count(passage => languages.CountGarbled(passage) > 0);
                Console.WriteLine($"  {percent}% of the alphabet exchanged: {garbled} of {passages.Count}");
            }
        }
    }

    private static string Join(string[] words) => string.Join(' ', words);

    private static IEnumerable<string> Passages(string text) =>
        text.Chunk(PassageLength).Where(passage => passage.Length == PassageLength).Select(passage => new string(passage));

    /// <summary>As a wrong table in a PDF does: some letters always come out as certain others.</summary>
    private static string Exchange(string text, Language language, int percent, int seed)
    {
        char[] alphabet = [.. text.Where(language.IsLetter).Distinct()];
        new Random(seed).Shuffle(alphabet);
        int count = alphabet.Length * percent / 100;
        return string.Concat(text.Select(letter => Array.IndexOf(alphabet, letter, 0, count) is >= 0 and var at
            ? alphabet[count + at]
            : letter));
    }
}
