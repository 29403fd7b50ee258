using SapiVoices.Documents.Ocr;
using SapiVoices.Documents.Text;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Exceptions;
using UglyToad.PdfPig.Outline;

namespace SapiVoices.Documents.Formats.Pdf;

/// <summary>PDF. Each page gives its stored text if that is sound or can be made so, and is recognized from its picture if not.</summary>
internal sealed class PdfFormat(byte[] content, LanguageSet languages, OcrMode ocr, Tesseract recognizer, Action<string> report)
{
    /// <summary>A scan may carry this much real text: a page number, or the scanner's name.</summary>
    private const int LongestStamp = 50;

    private readonly List<int> unread = [];
    private readonly List<int> flawed = [];
    private DocumentException? ocrProblem;

    public static bool Matches(ReadOnlySpan<byte> content, string extension) =>
        content.StartsWith("%PDF-"u8) || (extension == ".pdf" && content[..Math.Min(content.Length, 1024)].IndexOf("%PDF-"u8) >= 0);

    public void Read(DocumentBuilder builder)
    {
        using var pdf = Open();
        var pages = ReadPages(pdf);
        builder.Title = pdf.Information.Title;
        builder.IsJudged = true;
        var chapterTitles = ChapterTitles(pdf);
        foreach (var (index, page) in pages.Index())
        {
            if (chapterTitles.TryGetValue(index + 1, out string? title))
                builder.StartChapter(title);
            PrintedText.Add(page, builder, pages.ElementAtOrDefault(index + 1)?.FirstOrDefault());
        }

        if (unread.Count > 0 && builder.IsEmpty)
            throw ocrProblem ?? new DocumentException("Its pages are pictures. Read it without --ocr never.");
        string cause = ocrProblem is null ? "" : $" {ocrProblem.Message}";
        if (unread.Count > 0)
            report($"These pages are pictures or hold garbled text, and were not recognized: {Ranges(unread)}.{cause}");
        if (flawed.Count > 0)
            report($"Some words on these pages are garbled: {Ranges(flawed)}.");
    }

    /// <summary>The lines of each page as they will be read, for measuring.</summary>
    public List<List<PrintedLine>> ReadPages()
    {
        using var pdf = Open();
        return ReadPages(pdf);
    }

    private PdfDocument Open()
    {
        try
        {
            return PdfDocument.Open(content,
                new ParsingOptions { SkipMissingFonts = true, UseActualText = true, FilterProvider = new BoundedPdfFilters() });
        }
        catch (PdfDocumentEncryptedException error)
        {
            throw new DocumentException("It has a password. Save a copy without one.", error);
        }
    }

    private List<List<PrintedLine>> ReadPages(PdfDocument pdf)
    {
        if (pdf.NumberOfPages > Limits.Pages)
            throw Limits.TooLarge($"it has more than {Limits.Pages:N0} pages");
        var stored = StoredPages(pdf);
        var restorer = new TextRestorer(languages, stored.SelectMany(page => page.Lines).SelectMany(line => line.Runs));
        var pages = stored.ConvertAll(page => page.Lines.ConvertAll(line => Convert(line, restorer)));
        var judge = new GarbledPages(languages, restorer, pages.SelectMany(page => page));
        recognizer.Expect(string.Concat(pages.SelectMany(page => page).Select(line => line.Text)));
        var running = RunningLines.Remove(pages);

        var recognized = pages.ConvertAll(_ => new List<PrintedLine>());
        for (int index = 0; index < pages.Count; index++)
        {
            var soundness = stored[index].IsScan ? Soundness.Garbled : judge.OfStored(pages[index]);
            if (soundness == Soundness.Garbled && TryRecognize(index, pages, stored[index].IsScan ? [] : running[index]) is { } lines)
            {
                pages[index] = recognized[index] = lines;
                soundness = judge.OfRecognized(lines) == Soundness.Sound ? Soundness.Sound : Soundness.FewWordsGarbled;
            }

            if (soundness != Soundness.Sound)
                (soundness == Soundness.Garbled ? unread : flawed).Add(index + 1);
        }

        RunningLines.Remove(recognized);
        return pages;
    }

    /// <summary>A word processor takes an old font's text for English, so it ends a line only at a space.</summary>
    private static PrintedLine Convert(PrintedLine line, TextRestorer restorer)
    {
        var runs = restorer.Convert(line.Runs);
        return line with { Runs = runs[^1] == line.Runs[^1] ? runs : [.. runs[..^1], runs[^1] with { Text = $"{runs[^1].Text} " }] };
    }

    private List<(List<PrintedLine> Lines, bool IsScan)> StoredPages(PdfDocument pdf)
    {
        var pages = new List<(List<PrintedLine>, bool)>();
        for (int number = 1, characters = 0; number <= pdf.NumberOfPages; number++)
        {
            var page = ocr == OcrMode.Always ? null : pdf.GetPage(number);
            var lines = page is null ? [] : PdfPageText.Of(page).FindAll(line => line.Text.Length > 0);
            int length = lines.Sum(line => line.Text.Length);
            characters += length;
            Limits.CheckCharacters(characters);
            pages.Add((lines, page is null || (length <= LongestStamp && IsMostlyPicture(page, hasText: length > 0))));
        }

        return pages;
    }

    /// <summary>Without any text, drawn shapes may be letters turned into outlines.</summary>
    private static bool IsMostlyPicture(Page page, bool hasText) => hasText
        ? page.GetImages().Sum(image => image.BoundingBox.Area) > page.Width * page.Height / 2
        : page.NumberOfImages > 0 || page.Paths.Count > LongestStamp;

    private List<PrintedLine>? TryRecognize(int index, List<List<PrintedLine>> pages, PrintedLine[] running)
    {
        if (ocr == OcrMode.Never || ocrProblem is not null)
            return null;
        try
        {
            report($"Recognizing page {index + 1} of {pages.Count}");
            byte[] picture = PagePicture.Draw(content, index + 1);
            PagePicture.Erase(picture, running, pages[index]);
            return [.. PrintedText.Lines(recognizer.Recognize(picture))];
        }
        catch (DocumentException error) when (ocr == OcrMode.Auto)
        {
            // A picture on the cover must not keep the user from the rest of the book.
            ocrProblem = error;
            return null;
        }
    }

    /// <summary>A list that is short enough to hear: 1, 2, 5 to 40.</summary>
    private static string Ranges(List<int> numbers) => string.Join(", ", numbers.Index()
        .GroupBy(each => each.Item - each.Index, each => each.Item)
        .Select(run => run.Count() > 2 ? $"{run.First()} to {run.Last()}" : string.Join(", ", run)));

    private static Dictionary<int, string> ChapterTitles(PdfDocument pdf)
    {
        var nodes = pdf.TryGetBookmarks(out var bookmarks, allowContainerNode: true) ? bookmarks.Roots : [];
        while (nodes is [{ IsLeaf: false } only])
            nodes = only.Children;
        return nodes.OfType<DocumentBookmarkNode>().DistinctBy(node => node.PageNumber)
            .ToDictionary(node => node.PageNumber, node => node.Title);
    }
}
