using System.Text.RegularExpressions;

namespace SapiVoices.Documents.Formats;

/// <summary>Names the formats that are not read, so that their markup is never spoken as if it were text.</summary>
internal static partial class OtherFormats
{
    private const string AsItIs = "To hear it as it is, read a copy whose name ends in .txt.";
    private const string Pandoc = $"Convert it to HTML or DOCX, as Pandoc can. {AsItIs}";

    public static DocumentException Refusal(string format, string advice) => new($"It is {format}, which is not supported. {advice}");

    public static void RefuseBinary(ReadOnlySpan<byte> content, string extension)
    {
        if (content.StartsWith<byte>([0xD0, 0xCF, 0x11, 0xE0]))
            throw new DocumentException("It is an old Word or Office file, or has a password. Save it as DOCX without a password.");
        if (content.Length > 68 && content[60..].StartsWith("BOOKMOBI"u8))
            throw Refusal("a Kindle book", "Convert it to EPUB, as Calibre can.");
        if (content.StartsWith("AT&TFORM"u8) || content.StartsWith("%!PS"u8))
            throw Refusal(content[0] == '%' ? "PostScript" : "DjVu", "Convert it to PDF.");
        if (extension is ".pdf" or ".epub" or ".docx" or ".odt" or ".png" or ".jpg" or ".jpeg" or ".tif" or ".tiff" or ".bmp"
            or ".gif" or ".webp")
            throw new DocumentException($"It is damaged: it does not start as a {extension} file does.");
    }

    /// <param name="head">The start of the text.</param>
    /// <param name="root">The name of its first element, if it starts as XML does.</param>
    /// <param name="extension">In small letters.</param>
    public static void RefuseMarkup(string head, string? root, string extension)
    {
        var (format, advice) = (root, extension) switch
        {
            ("speak", _) or (_, ".ssml") => ("SSML", "Speak it with: sapivoices say --ssml --file FILE"),
            ("ncx" or "smil", _) => ("one part of a DAISY book", "Read the book's folder."),
            ("FictionBook", _) => ("FictionBook", Pandoc),
            ("tt", _) or (_, ".ass" or ".ssa" or ".sub" or ".sbv" or ".smi" or ".lrc") =>
                ("a rarer kind of subtitles", "Convert it to SRT."),
            (not null, _) => ($"XML of the kind '{root}'", $"Save it as HTML or DOCX from the program that made it. {AsItIs}"),
            (_, ".tex" or ".latex") => ("LaTeX", Pandoc),
            (_, ".rst") => ("reStructuredText", Pandoc),
            (_, ".adoc" or ".asciidoc") => ("AsciiDoc", $"Convert it to HTML. {AsItIs}"),
            (_, ".org") => ("Org markup", Pandoc),
            (_, ".wiki" or ".mediawiki" or ".textile") => ("wiki markup", Pandoc),
            (_, ".json" or ".ipynb") => ("JSON", AsItIs),
            (_, ".brf" or ".brl") => ("Braille", "Translate it back to print, as liblouis can."),
            _ when Latex().IsMatch(head) => ("LaTeX", Pandoc),
            _ when head.StartsWith("[Script Info]", StringComparison.Ordinal) => ("SubStation subtitles", "Convert it to SRT."),
            _ => default,
        };
        if (format is not null)
            throw Refusal(format, advice);
    }

    [GeneratedRegex(@"^\\(documentclass|begin\{document\})", RegexOptions.Multiline)]
    private static partial Regex Latex();
}
