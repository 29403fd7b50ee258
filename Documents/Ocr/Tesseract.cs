using System.Text;

namespace SapiVoices.Documents.Ocr;

/// <summary>Recognizes the pages of one document.</summary>
/// <param name="languages">Those that it may be in.</param>
/// <param name="language">The one that it is in; if null, the first text in any of our scripts decides.</param>
internal sealed class Tesseract(LanguageSet languages, WrittenLanguage? language)
{
    private const string English = "eng";

    private string[]? installed;

    private string[] Models => [.. languages.All.Select(each => each.TesseractModel).Where(model => model != English)];

    private ExternalProgram Program => field ??= new(
        "tesseract", "Reading pictures of text", $"tesseract-ocr {Packages(Models)}", "Run: winget install UB-Mannheim.TesseractOCR")
    {
        WindowsFolder = "Tesseract-OCR",
    };

    /// <summary>Takes the language from some of the document's text, however garbled, to save a slow pass with every model.</summary>
    public void Expect(string text) => language ??= languages.FindByScript(text) is { } found && IsMuchOf(text, found) ? found : null;

    public string Recognize(byte[] image)
    {
        installed ??= Run([], "--list-langs").Split('\n', StringSplitOptions.TrimEntries);
        if (language is null)
        {
            string draft = RecognizeWith(image, Models.Any(installed.Contains) ? Models.Where(installed.Contains) : throw Missing(Models));
            Expect(draft);
            if (language is null)
                return draft;
        }

        string model = language.TesseractModel;
        return RecognizeWith(image, installed.Contains(model) ? [model] : throw Missing([model]));
    }

    /// <summary>A few specks on an English cover must not decide for the whole book.</summary>
    private static bool IsMuchOf(string text, WrittenLanguage language) => text.Count(language.IsLetter) > Math.Max(10, text.Length / 4);

    private string RecognizeWith(byte[] image, IEnumerable<string> models)
    {
        var settings = (language?.TesseractSettings ?? []).Prepend("preserve_interword_spaces=1");
        string names = string.Join('+', models.Union(installed!.Intersect([English, .. language?.TesseractCompanions ?? []])));
        return Run(image, ["stdin", "stdout", "-l", names, .. settings.SelectMany(setting => (string[])["-c", setting])]);
    }

    private string Run(byte[] input, params string[] arguments) => Encoding.UTF8.GetString(Program.Run(input, arguments).Output);

    private static string Packages(string[] models) => string.Join(' ', models.Select(model => $"tesseract-ocr-{model}"));

    private static DocumentException Missing(string[] models) => new(
        $"Tesseract lacks the data for {string.Join(", ", models)}. " + ExternalProgram.InstallAdvice(
            Packages(models),
            "Run its setup program again and choose the language under \"Additional language data\"."));
}
