using SapiVoices.Documents;
using SapiVoices.Documents.Formats.Pdf;
using SapiVoices.Documents.Ocr;

namespace SapiVoices.Trainers.Ocr;

internal static class DocumentEvaluation
{
    private const int ComparedPages = 10;

    [TrainingTask("evaluate-documents", "Real PDFs: old fonts against Tesseract's reading, and which garbled pages are named")]
    public static void Run(TrainingContext context)
    {
        var languages = new LanguageSet(context.VoiceData);
        foreach (string name in (string[])["km-limon", "mk-old-font", "km-garbled", "si-garbled"])
        {
            var language = languages.Find(name[..2])!;
            byte[] content = File.ReadAllBytes(Path.Combine(context.Corpora, "documents", $"{name}.pdf"));
            Console.WriteLine(name);
            var reader = new DocumentReader(languages) { Ocr = OcrMode.Never, Report = line => Console.WriteLine($"  {line}") };
            string letters = string.Concat(reader.Read(content, $"{name}.pdf").WholeText().Where(char.IsLetter));
            double share = 100.0 * letters.Count(language.IsLetter) / letters.Length;
            Console.WriteLine($"  {share:F1}% of {letters.Length:N0} letters in script");
            if (!name.EndsWith("garbled", StringComparison.Ordinal))
                Compare(content, languages, new Tesseract(languages, language), Path.Combine(context.Cache, name));
        }
    }

    /// <summary>Takes every second or fourth page, so as to span the pages that have stored text.</summary>
    private static void Compare(byte[] pdf, LanguageSet languages, Tesseract recognizer, string cacheName)
    {
        var pages = new PdfFormat(pdf, languages, OcrMode.Never, recognizer, _ => { }).ReadPages();
        int[] full = [.. pages.Index().Where(page => page.Item.Sum(line => line.Text.Length) > 200).Select(page => page.Index + 1)];
        var (characters, errors, lineCharacters, lineErrors) = (0, 0, 0, 0);
        foreach (int number in full.Where(number => number % (full.Length / ComparedPages) == 0).Take(ComparedPages))
        {
            string cached = $"{cacheName}-{number}.txt";
            if (!File.Exists(cached))
                File.WriteAllText(cached, recognizer.Recognize(PagePicture.Draw(pdf, number)));
            string recognized = File.ReadAllText(cached);
            string[] lines = [.. pages[number - 1].Select(line => line.Text)];
            File.WriteAllLines(Path.ChangeExtension(cached, "converted.txt"), lines);
            var page = PrintedPage.Compare(recognized, string.Concat(lines));
            Console.WriteLine($"  page {number}: {Agreement(page.Characters, page.Errors)}");
            characters += page.Characters;
            errors += page.Errors;
            foreach (var line in lines.Select(line => PrintedPage.Compare(line, recognized, isPart: true)))
            {
                lineCharacters += line.Characters;
                lineErrors += line.Errors;
            }
        }

        Console.WriteLine($"  Agreement with Tesseract, page against page: {Agreement(characters, errors)}");
        Console.WriteLine($"  Each line against its best place on the page: {Agreement(lineCharacters, lineErrors)}");
    }

    private static string Agreement(int characters, int errors) => $"{100 - 100.0 * errors / characters:F1}% of {characters:N0} characters";
}
