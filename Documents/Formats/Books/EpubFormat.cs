using System.IO.Compression;
using SapiVoices.Documents.Formats.Web;
using VersOne.Epub;
using VersOne.Epub.Options;
using VersOne.Epub.Schema;

namespace SapiVoices.Documents.Formats.Books;

/// <summary>EPUB 2 and 3. Chapters follow the table of contents or, without one, the book's files.</summary>
internal static class EpubFormat
{
    public static void Read(byte[] content, ZipArchive archive, DocumentBuilder builder, Action<string> report)
    {
        using var book = EpubReader.OpenBook(new MemoryStream(content), Options())
            ?? throw new InvalidDataException("It has no package file.");
        var pages = Pages(book.Schema);
        var encrypted = XmlNodes.Of(archive, "META-INF/encryption.xml").Where(node => node.Started() == "CipherReference");
        if (encrypted.Select(node => Uri.UnescapeDataString(node["URI"] ?? "")).Intersect(pages.Select(page => page.Path)).Any())
            throw new DocumentException("It is locked against copying (DRM). Ask its publisher for an accessible copy.");

        builder.Title = book.Title;
        var files = new BookFiles(archive);
        var starts = Contents(book.GetNavigation() ?? []).ToLookup(item => item.Link!.ContentFilePath);
        int pictures = 0;
        foreach (var (path, isMarkup) in pages)
        {
            var anchors = new Dictionary<string, string>();
            foreach (var item in starts[path])
            {
                if (string.IsNullOrEmpty(item.Link!.Anchor))
                    builder.StartChapter(item.Title);
                else
                    anchors[item.Link.Anchor] = item.Title;
            }

            if (starts.Count == 0)
                builder.StartChapter(null);
            int before = builder.Count;
            if (isMarkup)
                new HtmlFormat(builder) { IsBook = true, ChapterAnchors = anchors }.Read(files.ReadText(path));
            pictures += builder.Count == before ? 1 : 0;
        }

        if (pictures > 0 && builder.IsEmpty)
            throw new DocumentException("Its pages are pictures. Convert it to PDF, as Calibre can, to have them recognized.");
        // One such page is the cover.
        if (pictures > 1)
            report($"Pages that are only pictures, and are not read: {pictures}.");
    }

    private static EpubReaderOptions Options()
    {
        var options = new EpubReaderOptions(EpubReaderOptionsPreset.RELAXED);
        options.NavigationReaderOptions.SkipNavigationItemsReferencingMissingContent = true;
        return options;
    }

    /// <summary>
    /// The spine, read here because the library refuses one that lists anything but XHTML. A picture gives way to its fallback.
    /// </summary>
    private static List<(string Path, bool IsMarkup)> Pages(EpubSchema schema)
    {
        var items = schema.Package.Manifest.Items.DistinctBy(item => item.Id).ToDictionary(item => item.Id);
        string folder = schema.ContentDirectoryPath.Length > 0 ? $"{schema.ContentDirectoryPath}/" : "";
        return
        [
            .. schema.Package.Spine.Items
                .Select(reference => items.GetValueOrDefault(reference.IdRef))
                .OfType<EpubManifestItem>()
                .Select(item => IsMarkup(item) ? item : items.GetValueOrDefault(item.Fallback ?? "") ?? item)
                .Select(item => (BookFiles.Resolve(folder, item.Href), IsMarkup(item)))
                .Distinct(),
        ];
    }

    private static bool IsMarkup(EpubManifestItem item) =>
        item.MediaType.EndsWith("xml", StringComparison.OrdinalIgnoreCase)
            || item.MediaType.StartsWith("text/", StringComparison.OrdinalIgnoreCase);

    /// <summary>The top two levels, as in parts and their chapters; sections within one file stay together.</summary>
    private static IEnumerable<EpubNavigationItemRef> Contents(List<EpubNavigationItemRef> items)
    {
        while (items is [{ NestedItems.Count: > 0 } only])
            items = only.NestedItems;
        return items
            .SelectMany(item => item.NestedItems.Where(nested => nested.Link?.ContentFilePath != item.Link?.ContentFilePath)
                .DistinctBy(nested => nested.Link?.ContentFilePath).Prepend(item))
            .Where(item => item.Link is not null);
    }
}
