using System.Text;
using SapiVoices.Frontend.Languages;

namespace SapiVoices.Documents.Ocr;

/// <summary>Recognizes the pages of one document.</summary>
/// <param name="languages">Those that it may be in.</param>
/// <param name="language">The one that it is in; if null, the first page in any of our scripts decides.</param>
internal sealed class Tesseract(LanguageCatalog languages, Language? language)
{
    private const string English = "eng";

    private static readonly ExternalProgram Program = new(
        "tesseract", "Reading pictures of text", "tesseract-ocr tesseract-ocr-khm tesseract-ocr-tha tesseract-ocr-sin tesseract-ocr-mkd", "Run: winget install UB-Mannheim.TesseractOCR")
    {
        WindowsFolder = "Tesseract-OCR",
    };

    private static readonly Dictionary<string, string> Models = new() { ["km"] = "khm", ["th"] = "tha", ["si"] = "sin", ["mk"] = "mkd" };

    private string[]? installed;

    public string Recognize(byte[] image)
    {
        installed ??= Run([], "--list-langs").Split('\n', StringSplitOptions.TrimEntries);
        if (language is null)
        {
            string draft = RecognizeWith(image, Models.Values.Any(installed.Contains) ? Models.Values.Where(installed.Contains) : throw Missing(Models.Values));
            language = languages.FindByScript(draft) is { } found && IsMuchOf(draft, found) ? found : null;
            if (language is null)
                return draft;
        }

        string model = Models.GetValueOrDefault(language.Code, English);
        return RecognizeWith(image, installed.Contains(model) ? [model] : throw Missing([model]));
    }

    /// <summary>A few specks on an English cover must not decide for the whole book.</summary>
    private static bool IsMuchOf(string text, Language language) => text.Count(language.IsLetter) > Math.Max(10, text.Length / 4);

    private string RecognizeWith(byte[] image, IEnumerable<string> models)
    {
        // Khmer's stacked marks are otherwise taken for lines of their own, and whole lines are lost.
        string[] lineSize = language?.Code == "km" ? ["-c", "textord_min_linesize=2.5"] : [];
        return Run(image, ["stdin", "stdout", "-l", string.Join('+', models.Union(installed!.Intersect([English]))), "-c", "preserve_interword_spaces=1", .. lineSize]);
    }

    private static string Run(byte[] input, params string[] arguments) => Encoding.UTF8.GetString(Program.Run(input, arguments).Output);

    private static DocumentException Missing(IEnumerable<string> models) => new(
        $"Tesseract lacks the data for {string.Join(", ", models)}. " + ExternalProgram.InstallAdvice(
            string.Join(' ', models.Select(model => $"tesseract-ocr-{model}")),
            "Run its setup program again and choose the language under \"Additional language data\"."));
}
