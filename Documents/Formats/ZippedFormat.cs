using System.IO.Compression;
using System.Text;
using SapiVoices.Documents.Formats.Books;
using SapiVoices.Documents.Formats.Office;

namespace SapiVoices.Documents.Formats;

/// <summary>Tells the formats that are ZIP archives apart, and keeps them within the limits.</summary>
internal static class ZippedFormat
{
    private const string OpenDocument = "application/vnd.oasis.opendocument.";

    public static void Read(byte[] content, DocumentBuilder builder, Action<string> report)
    {
        using var archive = new ZipArchive(new MemoryStream(content));
        CheckSize(archive);
        var files = new BookFiles(archive);
        string type = files.Has("mimetype") ? Encoding.ASCII.GetString(files.Read("mimetype")).Trim() : "";
        if (files.Has("META-INF/container.xml"))
            EpubFormat.Read(content, archive, builder, report);
        else if (files.Has("word/document.xml"))
            new DocxFormat(archive, builder).Read();
        else if (type.StartsWith($"{OpenDocument}text", StringComparison.Ordinal))
            new OdtFormat(builder).Read(archive);
        else if (files.Names.FirstOrDefault(DaisyFormat.IsStart) is { } start)
            DaisyFormat.Read(files, start, builder);
        else if (files.Has("ppt/presentation.xml") || type == $"{OpenDocument}presentation")
            throw OtherFormats.Refusal("a slide show", "Save it as PDF.");
        else if (files.Has("xl/workbook.xml") || type == $"{OpenDocument}spreadsheet")
            throw OtherFormats.Refusal("a spreadsheet", "Save it as HTML or PDF.");
        else
            throw new DocumentException("It is a ZIP archive, but not EPUB, DOCX, ODT or DAISY. Unpack it, and read a file from it.");
    }

    /// <summary>The sizes that an archive declares can be trusted, because the runtime unpacks no more than they say.</summary>
    private static void CheckSize(ZipArchive archive)
    {
        if (archive.Entries.Count > Limits.ArchiveEntries)
            throw Limits.TooLarge($"it holds more than {Limits.ArchiveEntries:N0} files");

        // Pictures and sound hardly shrink when packed, so what unpacking adds is markup.
        if (archive.Entries.Sum(entry => Math.Max(0.0, entry.Length - entry.CompressedLength)) > Limits.UnpackedBytes)
            throw Limits.UnpacksTooFar();
    }
}
