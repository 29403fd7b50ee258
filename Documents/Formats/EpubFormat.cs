using System.IO.Compression;
using System.Xml;
using VersOne.Epub;
using VersOne.Epub.Options;

namespace SapiVoices.Documents.Formats;

/// <summary>EPUB 2 and 3. Chapters follow the table of contents or, without one, the book's files.</summary>
internal static class EpubFormat
{
    public static void Read(byte[] content, ZipArchive archive, DocumentBuilder builder)
    {
        using var book = EpubReader.OpenBook(new MemoryStream(content), EpubReaderOptionsPreset.RELAXED) ?? throw new InvalidDataException("It has no package file.");
        var files = book.GetReadingOrder().DistinctBy(file => file.FilePath).ToList();
        if (EncryptedFiles(archive).Intersect(files.Select(file => file.FilePath)).Any())
            throw new DocumentException("It is locked against copying (DRM). Ask its publisher for an accessible copy.");

        builder.Title = book.Title;
        var starts = Contents(book.GetNavigation() ?? []).ToLookup(item => item.Link!.ContentFilePath);
        foreach (var file in files)
        {
            var anchors = new Dictionary<string, string>();
            foreach (var item in starts[file.FilePath])
            {
                if (string.IsNullOrEmpty(item.Link!.Anchor))
                    builder.StartChapter(item.Title);
                else
                    anchors[item.Link.Anchor] = item.Title;
            }

            if (starts.Count == 0)
                builder.StartChapter(null);
            HtmlFormat.Read(file.ReadContent(), builder, anchors);
        }
    }

    /// <summary>The top two levels, as in parts and their chapters; sections within one file stay together.</summary>
    private static IEnumerable<EpubNavigationItemRef> Contents(List<EpubNavigationItemRef> items)
    {
        while (items is [{ NestedItems.Count: > 0 } only])
            items = only.NestedItems;
        return items
            .SelectMany(item => item.NestedItems.Where(nested => nested.Link?.ContentFilePath != item.Link?.ContentFilePath).DistinctBy(nested => nested.Link?.ContentFilePath).Prepend(item))
            .Where(item => item.Link is not null);
    }

    private static IEnumerable<string> EncryptedFiles(ZipArchive archive)
    {
        if (archive.GetEntry("META-INF/encryption.xml") is not { } entry)
            yield break;
        using var reader = XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
        while (reader.ReadToFollowing("CipherReference", "http://www.w3.org/2001/04/xmlenc#"))
            yield return Uri.UnescapeDataString(reader["URI"] ?? "");
    }
}
