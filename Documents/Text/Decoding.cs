using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace SapiVoices.Documents.Text;

/// <summary>Turns a file's bytes into text. An encoding that is null is detected.</summary>
internal static partial class Decoding
{
    public static string Plain(byte[] content, string? encoding)
    {
        try
        {
            return TerminalColour().Replace(LanguageSet.DecodeText(content, "It", encoding), "");
        }
        catch (InvalidDataException error)
        {
            throw new DocumentException(error.Message, error);
        }
    }

    /// <summary>Decodes HTML or XML as it declares, unless it has since been saved as Unicode.</summary>
    public static string Markup(byte[] content, string? encoding = null)
    {
        string head = Encoding.UTF8.GetString(content, 0, Math.Min(content.Length, 2048));
        string? declared = !Utf8.IsValid(content) && Charset().Match(head) is { Success: true } match ? match.Groups[1].Value : null;
        return Plain(content, encoding ?? declared);
    }

    [GeneratedRegex(@"\e\[[0-9;]*m")]
    private static partial Regex TerminalColour();

    [GeneratedRegex("""(?:charset|encoding)\s*=\s*["']?(?!utf)([\w-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Charset();
}
