using System.Text;
using System.Text.Unicode;
using MimeKit;
using SapiVoices.Documents.Text;

namespace SapiVoices.Documents.Formats.Web;

/// <summary>A web page saved as one file, which has the form of an e-mail.</summary>
internal static class MhtFormat
{
    public static void Read(byte[] content, string? encoding, DocumentBuilder builder)
    {
        using var message = MimeMessage.Load(new MemoryStream(WithPlainLineEnds(content)), persistent: true);
        var parts = message.BodyParts.OfType<TextPart>().Where(part => part.Content is not null).ToList();
        var body = parts.Find(part => part.IsHtml) ?? parts.Find(part => part.IsPlain)
            ?? throw new DocumentException("It is a saved page or message with no text in it.");
        byte[] bytes = Unpack(body);
        encoding ??= Utf8.IsValid(bytes) || body.ContentType.Charset is "us-ascii" ? null : body.ContentType.Charset;
        if (body.IsHtml)
        {
            var page = new HtmlFormat(builder);
            foreach (var sheet in parts.Where(part => part.ContentType.IsMimeType("text", "css")))
                page.AddStyles(Encoding.UTF8.GetString(Unpack(sheet)));
            page.Read(Decoding.Markup(bytes, encoding));
        }
        else
        {
            PlainTextFormat.Read(Decoding.Plain(bytes, encoding), builder);
        }

        builder.Title ??= message.Subject;
    }

    /// <summary>Spaces gained at the ends of lines would undo the soft breaks of quoted-printable text.</summary>
    private static byte[] WithPlainLineEnds(byte[] content)
    {
        string[] lines = Encoding.Latin1.GetString(content).Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
        return Encoding.Latin1.GetBytes(string.Join('\n', lines.Select(line => line.TrimEnd(' ', '\t'))));
    }

    private static byte[] Unpack(TextPart part)
    {
        using var bytes = new MemoryStream();
        part.Content!.DecodeTo(bytes);
        return bytes.ToArray();
    }
}
