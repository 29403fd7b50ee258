using System.IO.Compression;

namespace SapiVoices.Documents.Formats;

/// <summary>Tells EPUB from DOCX, and keeps both within the limits.</summary>
internal static class ZippedFormat
{
    public static void Read(byte[] content, DocumentBuilder builder)
    {
        using var archive = new ZipArchive(new MemoryStream(content));
        CheckSize(archive);
        if (archive.GetEntry("META-INF/container.xml") is not null)
            EpubFormat.Read(content, archive, builder);
        else if (archive.GetEntry("word/document.xml") is not null)
            DocxFormat.Read(archive, builder);
        else
            throw new DocumentException("It is a ZIP archive, but neither EPUB nor DOCX.");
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
