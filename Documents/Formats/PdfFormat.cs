using SapiVoices.Documents.Ocr;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Exceptions;
using UglyToad.PdfPig.Outline;

namespace SapiVoices.Documents.Formats;

/// <summary>PDF. Each page gives its stored text if that is sound, and is recognized from its picture if not.</summary>
internal sealed class PdfFormat(byte[] content, OcrMode ocr, Tesseract recognizer, Action<string> report)
{
    /// <summary>A scan may carry this much real text: a page number, or the scanner's name.</summary>
    private const int LongestStamp = 50;

    private static readonly ExternalProgram Renderer = new(
        "pdftoppm", "Recognizing a PDF's pages", "poppler-utils", "Run: winget install oschwartz10612.Poppler");

    private DocumentException? ocrProblem;

    public static bool Matches(ReadOnlySpan<byte> content, string extension) =>
        content.StartsWith("%PDF-"u8) || (extension == ".pdf" && content[..Math.Min(content.Length, 1024)].IndexOf("%PDF-"u8) >= 0);

    public void Read(DocumentBuilder builder)
    {
        using var pdf = Open();
        if (pdf.NumberOfPages > Limits.Pages)
            throw Limits.TooLarge($"it has more than {Limits.Pages:N0} pages");

        builder.Title = pdf.Information.Title;
        var chapterTitles = ChapterTitles(pdf);
        var unread = new List<int>();
        for (int number = 1; number <= pdf.NumberOfPages; number++)
        {
            if (chapterTitles.TryGetValue(number, out string? title))
                builder.StartChapter(title);
            string text = ocr == OcrMode.Always ? Recognize(number, pdf.NumberOfPages) : BestText(pdf.GetPage(number), pdf.NumberOfPages, unread);
            PrintedText.Add(text, builder);
        }

        if (unread.Count > 0 && builder.IsEmpty)
            throw ocrProblem ?? new DocumentException("Its pages are pictures. Read it without --ocr never.");
        if (unread.Count > 0)
            report($"These pages are pictures or hold garbled text, and were not recognized: {string.Join(", ", unread)}. {ocrProblem?.Message}".TrimEnd());
    }

    private PdfDocument Open()
    {
        try
        {
            return PdfDocument.Open(content, new ParsingOptions { SkipMissingFonts = true, UseActualText = true, FilterProvider = new BoundedPdfFilters() });
        }
        catch (PdfDocumentEncryptedException error)
        {
            throw new DocumentException("It has a password. Save a copy without one.", error);
        }
    }

    private string BestText(Page page, int pageCount, List<int> unread)
    {
        string stored = PdfPageText.Of(page);
        bool isScan = stored.Trim().Length <= LongestStamp && IsMostlyPicture(page, hasText: !string.IsNullOrWhiteSpace(stored));
        if (!isScan && !GarbledText.IsLikely(stored))
            return stored;

        try
        {
            if (ocr == OcrMode.Auto && ocrProblem is null)
                return Recognize(page.Number, pageCount);
        }
        catch (DocumentException error)
        {
            // A picture on the cover must not keep the user from the rest of the book.
            ocrProblem = error;
        }

        unread.Add(page.Number);
        return stored;
    }

    /// <summary>Without any text, drawn shapes may be letters turned into outlines.</summary>
    private static bool IsMostlyPicture(Page page, bool hasText) => hasText
        ? page.GetImages().Sum(image => image.BoundingBox.Area) > page.Width * page.Height / 2
        : page.NumberOfImages > 0 || page.Paths.Count > LongestStamp;

    private string Recognize(int number, int pageCount)
    {
        report($"Recognizing page {number} of {pageCount}");
        // 3,500 pixels are 300 to the inch on A4, and bound the cost of a page of any size.
        return recognizer.Recognize(Renderer.Run(content, "-f", $"{number}", "-l", $"{number}", "-scale-to", "3500", "-gray", "-cropbox", "-").Output);
    }

    private static Dictionary<int, string> ChapterTitles(PdfDocument pdf)
    {
        var nodes = pdf.TryGetBookmarks(out var bookmarks, allowContainerNode: true) ? bookmarks.Roots : [];
        while (nodes is [{ IsLeaf: false } only])
            nodes = only.Children;
        return nodes.OfType<DocumentBookmarkNode>().DistinctBy(node => node.PageNumber).ToDictionary(node => node.PageNumber, node => node.Title);
    }
}
