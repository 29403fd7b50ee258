using SapiVoices.Documents.Formats;
using SapiVoices.Documents.Ocr;
using SapiVoices.Frontend.Input;
using SapiVoices.Frontend.Languages;

namespace SapiVoices.Documents;

/// <summary>When a PDF's pages are read from their pictures rather than from the text stored in them.</summary>
internal enum OcrMode
{
    /// <summary>Where the text is missing or garbled.</summary>
    Auto,
    Always,
    Never,
}

/// <summary>Opens a file of any supported format, which it tells from the content.</summary>
internal sealed class DocumentReader(LanguageCatalog languages)
{
    /// <summary>The text's language, for OCR; guessed if null.</summary>
    public Language? Language { get; init; }

    /// <summary>The encoding of a text or HTML file; detected if null.</summary>
    public string? Encoding { get; init; }

    public OcrMode Ocr { get; init; }

    /// <summary>Hears of slow steps, and of problems that reading survives.</summary>
    public Action<string> Report { get; init; } = _ => { };

    /// <exception cref="DocumentException">It is damaged, too large or of another kind, or a program that it needs is missing.</exception>
    public Document Read(string path)
    {
        var file = new FileInfo(path);
        if (!file.Exists)
            throw new DocumentException(Directory.Exists(path) ? $"{path} is a folder. Name a file in it." : $"{path} does not exist.");
        try
        {
            if (file.Length > Limits.FileBytes)
                throw Limits.TooLarge($"the file has more than {Limits.FileBytes >> 20} MB");
            var builder = new DocumentBuilder();
            ReadInto(builder, File.ReadAllBytes(path), file.Extension.ToLowerInvariant());
            return builder.Build(Path.GetFileNameWithoutExtension(path));
        }
        catch (Exception error) when (error is DocumentException or InvalidDataException)
        {
            throw new DocumentException($"Cannot read {path}. {error.Message}", error);
        }
    }

    private void ReadInto(DocumentBuilder builder, byte[] content, string extension)
    {
        var recognizer = new Tesseract(languages, Language);
        if (PdfFormat.Matches(content, extension))
        {
            Parse("PDF", () => new PdfFormat(content, Ocr, recognizer, Report).Read(builder));
        }
        else if (content.AsSpan().StartsWith("PK\x03\x04"u8))
        {
            Parse("EPUB or DOCX", () => ZippedFormat.Read(content, builder));
        }
        else if (ImageFormat.Matches(content))
        {
            ImageFormat.CheckSize(content);
            Report("Recognizing the picture's text");
            PrintedText.Add(recognizer.Recognize(content), builder);
        }
        else
        {
            RefuseIfNotText(content, extension);
            if (HtmlFormat.Matches(content, extension))
                HtmlFormat.Read(TextFile.Decode(content, "It", Encoding ?? HtmlFormat.LegacyCharset(content)), builder);
            else
                PlainTextFormat.Read(TextFile.Decode(content, "It", Encoding), builder);
        }
    }

    private static void RefuseIfNotText(ReadOnlySpan<byte> content, string extension)
    {
        if (content.StartsWith<byte>([0xD0, 0xCF, 0x11, 0xE0]) || content.StartsWith(@"{\rtf"u8))
            throw new DocumentException("It is an old Word or RTF file, or has a password. Save it as DOCX without a password.");
        if (extension is ".pdf" or ".epub" or ".docx" or ".png" or ".jpg" or ".jpeg" or ".tif" or ".tiff" or ".bmp" or ".gif" or ".webp")
            throw new DocumentException($"It is damaged: it does not start as a {extension} file does.");
        if (content.Length > Limits.UnpackedBytes)
            throw Limits.UnpacksTooFar();
    }

    /// <summary>The format libraries throw exceptions of many types at damaged input.</summary>
    private static void Parse(string format, Action read)
    {
        try
        {
            read();
        }
        catch (Exception error) when (error is not DocumentException)
        {
            throw error.GetBaseException() as DocumentException ?? new DocumentException($"It is a damaged {format} file: {Printable(error.GetBaseException().Message)}", error);
        }
    }

    private static string Printable(string message) => string.Concat(message.Take(200).Where(character => !char.IsControl(character)));
}
