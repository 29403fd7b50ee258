using SapiVoices.Documents;

namespace SapiVoices.Trainers.Ocr;

internal static class OcrEvaluation
{
    private const int ParagraphsOnPage = 8;

    [TrainingTask("evaluate-ocr", "Character accuracy of `read` on the printed Declaration of Human Rights: [LANGUAGE...]")]
    public static void Run(TrainingContext context)
    {
        var languages = new LanguageSet(context.VoiceData);
        string picture = Path.Combine(Directory.CreateDirectory(context.Cache).FullName, "printed-page.png");
        foreach (string code in context.Arguments.Count > 0 ? context.Arguments : ["km", "th", "si", "mk"])
        {
            var reader = new DocumentReader(languages) { Language = languages.Find(code) };
            var (characters, errors) = (0, 0);
            foreach (var (number, paragraphs) in File.ReadLines(context.TextFile(code, "udhr.txt")).Chunk(ParagraphsOnPage).Index())
            {
                string text = string.Join("\n\n", paragraphs);
                PrintedPage.Render(text, picture, number % 2 == 0 ? "Sans" : "Serif");
                var page = PrintedPage.Compare(text, reader.Read(picture).WholeText());
                (characters, errors) = (characters + page.Characters, errors + page.Errors);
            }

            Console.WriteLine($"{code}: {100 - 100.0 * errors / characters:F1}% of {characters:N0} characters");
        }
    }
}
