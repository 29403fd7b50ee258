using SapiVoices.Documents.Formats;
using SapiVoices.Documents.Formats.Books;
using SapiVoices.Documents.Formats.Pdf;
using SapiVoices.Documents.Ocr;
using SapiVoices.Documents.Text;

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
internal sealed class DocumentReader(LanguageSet languages)
{
    /// <summary>The text's language, for OCR; guessed if null.</summary>
    public WrittenLanguage? Language { get; init; }

    /// <summary>The encoding of a format that is stored as text; detected if null.</summary>
    public string? Encoding { get; init; }

    public OcrMode Ocr { get; init; }

    /// <summary>Hears of slow steps, and of problems that reading survives.</summary>
    public Action<string> Report { get; init; } = _ => { };

    /// <param name="path">A file, or the folder of a DAISY book.</param>
    /// <exception cref="DocumentException">It is damaged, too large or of another kind, or a program that it needs is missing.</exception>
    public Document Read(string path)
    {
        var file = new FileInfo(Directory.Exists(path) ? DaisyStart(path) : path);
        if (!file.Exists)
            throw new DocumentException($"{path} does not exist.");
        try
        {
            if (file.Length > Limits.FileBytes)
                throw Limits.TooLarge($"the file has more than {Limits.FileBytes >> 20} MB");
            if (!DaisyFormat.IsStart(file.Name))
                return Read(File.ReadAllBytes(file.FullName), file.Name);
            var builder = new DocumentBuilder(languages, Report);
            Parse("DAISY", () => DaisyFormat.Read(new BookFiles(file.Directory!), file.Name, builder));
            return builder.Build(file.Directory!.Name);
        }
        catch (DocumentException error)
        {
            throw new DocumentException($"Cannot read {path}. {error.Message}", error);
        }
    }

    /// <exception cref="DocumentException">It is damaged, too large or of another kind, or a program that it needs is missing.</exception>
    public Document Read(byte[] content, string name)
    {
        var builder = new DocumentBuilder(languages, Report);
        var (format, read) = Choose(content, Path.GetExtension(name).ToLowerInvariant(), builder);
        Parse(format, read);
        return builder.Build(Path.GetFileNameWithoutExtension(name));
    }

    private static string DaisyStart(string folder) => Directory.EnumerateFiles(folder).Order().FirstOrDefault(DaisyFormat.IsStart)
        ?? throw new DocumentException($"{folder} is a folder, and not a DAISY book. Name a file in it.");

    private (string Format, Action Read) Choose(byte[] content, string extension, DocumentBuilder builder)
    {
        var recognizer = new Tesseract(languages, Language);
        if (PdfFormat.Matches(content, extension))
            return ("PDF", () => new PdfFormat(content, languages, Ocr, recognizer, Report).Read(builder));
        if (content.AsSpan().StartsWith("PK\x03\x04"u8))
            return (extension is ".epub" or ".docx" or ".odt" ? extension[1..].ToUpperInvariant() : "ZIP",
                () => ZippedFormat.Read(content, builder, Report));
        if (ImageFormat.Matches(content))
            return ("picture", () => ReadPicture(content, recognizer, builder));
        OtherFormats.RefuseBinary(content, extension);
        return content.Length <= Limits.UnpackedBytes
            ? new TextFormats(Encoding, builder, Report).Choose(content, extension)
            : throw Limits.UnpacksTooFar();
    }

    private void ReadPicture(byte[] content, Tesseract recognizer, DocumentBuilder builder)
    {
        ImageFormat.CheckSize(content);
        Report("Recognizing the picture's text");
        string text = recognizer.Recognize(content);
        PrintedText.Add([.. PrintedText.Lines(text)], builder);
        builder.IsJudged = true;
        if (languages.CountGarbled(text) > text.Length / 4)
            Report("Much of the picture was not recognized, and is garbled.");
    }

    /// <summary>The format libraries throw exceptions of many types at damaged input.</summary>
    private static void Parse(string format, Action read)
    {
        try
        {
            read();
        }
        catch (Exception error) when (error is not (DocumentException or VoiceDataException))
        {
            throw error.GetBaseException() as DocumentException
                ?? new DocumentException($"It is a damaged {format} file: {Printable(error.GetBaseException().Message)}", error);
        }
    }

    private static string Printable(string message) => string.Concat(message.Take(200).Where(character => !char.IsControl(character)));
}
