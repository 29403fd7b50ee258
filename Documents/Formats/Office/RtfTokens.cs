using System.Buffers.Text;
using System.Text;

namespace SapiVoices.Documents.Formats.Office;

/// <param name="Word">A control word or symbol, or a brace; null for a byte of text.</param>
/// <param name="Number">The word's parameter, or the byte.</param>
internal readonly record struct RtfToken(string? Word, int? Number = null);

internal static class RtfTokens
{
    private const int LongestWord = 32;

    public static IEnumerable<RtfToken> Of(byte[] content)
    {
        for (int at = 0; at < content.Length;)
        {
            byte next = content[at++];
            if (next == '\\' && at < content.Length)
                yield return Control(content, ref at);
            else if (next is (byte)'{' or (byte)'}')
                yield return new RtfToken(next == '{' ? "{" : "}");
            else if (next is not ((byte)'\r' or (byte)'\n'))
                yield return new RtfToken(null, next);
        }
    }

    private static RtfToken Control(byte[] content, ref int at)
    {
        int start = at;
        while (at < content.Length && at - start < LongestWord && char.IsAsciiLetter((char)content[at]))
            at++;
        if (at == start)
            return Symbol(content, ref at);

        string word = Encoding.ASCII.GetString(content, start, at - start);
        int? number = null;
        if (at < content.Length && content[at] != '+' && Utf8Parser.TryParse(content.AsSpan(at), out int parsed, out int length))
        {
            number = parsed;
            at += length;
        }

        if (at < content.Length && content[at] == ' ')
            at++;
        if (word == "bin")
            at += Math.Clamp(number ?? 0, 0, content.Length - at);
        return new RtfToken(word, number);
    }

    private static RtfToken Symbol(byte[] content, ref int at)
    {
        char symbol = (char)content[at++];
        if (symbol == '\'' && at + 2 <= content.Length && Utf8Parser.TryParse(content.AsSpan(at, 2), out byte code, out int length, 'X'))
        {
            at += length;
            return new RtfToken(null, code);
        }

        return symbol switch
        {
            '\\' or '{' or '}' => new RtfToken(null, symbol),
            '\r' or '\n' => new RtfToken("par"),
            _ => new RtfToken($"{symbol}"),
        };
    }
}
