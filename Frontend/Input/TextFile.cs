using System.Buffers;
using System.Text;
using System.Text.Unicode;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Input;

/// <summary>Decodes text files as people save them. Where the bytes leave a doubt, it asks rather than guesses.</summary>
internal static class TextFile
{
    public const int MostBytes = 64 << 20;

    /// <summary>Asked only for what their code knows, so the data need not be there.</summary>
    private static LanguageCatalog Languages => field ??= new(DataFolder.BesideProgram);

    private static string Encodings => string.Join(
        ", ", ["utf-8", "utf-16le", "utf-16be", .. Languages.All.Select(each => each.CodePage?.Name).OfType<string>().Distinct()]);

    private static string Advice => $"Name its encoding with --encoding ({Encodings}), or save it as UTF-8.";

    /// <summary>The high bytes of the languages' letters and of general punctuation.</summary>
    private static HashSet<int> ScriptPages => field ??=
    [
        0x20,
        .. Enumerable.Range(0, 0xD800)
            .Where(code => code % 16 == 1 && Languages.All.Any(language => language.IsLetter((char)code)))
            .Select(code => code >> 8),
    ];

    /// <exception cref="InvalidDataException">It is too large, not text, or in an encoding that cannot be told.</exception>
    public static string Read(string path, string? encoding = null) => Decode(ReadBytes(path), path, encoding);

    public static byte[] ReadBytes(string path)
    {
        if (Directory.Exists(path))
            throw new IOException($"{path} is a folder, not a file.");
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0);
        return ReadBytes(file, path);
    }

    public static byte[] ReadBytes(Stream stream, string name)
    {
        long expected = stream.CanSeek ? stream.Length - stream.Position : 0;
        using var bytes = new MemoryStream(expected <= MostBytes ? (int)expected : throw TooLarge(name));
        Span<byte> block = stackalloc byte[8192];
        for (int count; (count = stream.Read(block)) > 0;)
            bytes.Write(bytes.Length + count <= MostBytes ? block[..count] : throw TooLarge(name));
        return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
    }

    /// <summary>Decodes by the byte-order mark, or else by the given encoding, or else by what the bytes look like.</summary>
    /// <param name="bytes">The whole text.</param>
    /// <param name="name">What to call it in an error.</param>
    /// <param name="encoding">An encoding's name, such as <c>tis-620</c>.</param>
    public static string Decode(ReadOnlySpan<byte> bytes, string name, string? encoding = null)
    {
        var (chosen, markLength) = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => ("utf-8", 3),
            [0xFF, 0xFE, 0, 0, ..] => ("utf-32le", 4),
            [0, 0, 0xFE, 0xFF, ..] => ("utf-32be", 4),
            [0xFF, 0xFE, ..] => ("utf-16le", 2),
            [0xFE, 0xFF, ..] => ("utf-16be", 2),
            _ => (encoding ?? Detect(bytes, name), 0),
        };
        bytes = bytes[markLength..];
        try
        {
            return Named(chosen).GetString(bytes);
        }
        catch (DecoderFallbackException error)
        {
            int line = bytes[..Math.Clamp(error.Index, 0, bytes.Length)].Count((byte)'\n') + 1;
            throw new InvalidDataException($"{name} is not valid {chosen} at line {line}. {Advice}", error);
        }
    }

    private static Encoding Named(string name)
    {
        if (name == "utf-8")
            return new UTF8Encoding(false, throwOnInvalidBytes: true);
        try
        {
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            string known = name.ToLowerInvariant() switch
            {
                "utf8" => "utf-8",
                ['c', 'p', .. var page] when page is "874" or ['1', '2', '5', _] => $"windows-{page}",
                _ => name,
            };
            return Encoding.GetEncoding(known, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InvalidDataException($"'{name}' is not a known encoding. Try {Encodings}.", error);
        }
    }

    private static string Detect(ReadOnlySpan<byte> bytes, string name)
    {
        // Thai and Cyrillic in UTF-16 are also valid UTF-8, but full of controls.
        bool isUtf8 = Utf8.IsValid(bytes);
        if (isUtf8 && !bytes.ContainsAnyInRange((byte)0, (byte)8) && !bytes.ContainsAnyInRange((byte)0x0E, (byte)0x19))
            return "utf-8";
        var (little, big) = (CountScriptPages(bytes, 1), CountScriptPages(bytes, 0));
        if (bytes.Length % 2 == 0 && Math.Max(little, big) > bytes.Length / 2 * 0.7)
            return little >= big ? "utf-16le" : "utf-16be";
        if (bytes.TrimEnd((byte)0).Contains((byte)0))
            throw new InvalidDataException($"{name} does not look like text: it holds zero bytes. {Advice}");
        if (isUtf8 || IsMostlyUtf8(bytes))
            return "utf-8";
        return DeclaredEncoding(bytes) ?? CodePageGuess.Of(bytes, Languages, Named)
            ?? throw new InvalidDataException($"{name} is not Unicode, and its code page cannot be told from its text. {Advice}");
    }

    private static string? DeclaredEncoding(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("<?xml"u8) && Encoding.ASCII.GetString(bytes[..Math.Min(bytes.Length, 100)]).Split("encoding=") is [_, ['"' or '\'', .. var rest]]
            ? rest.Split('"', '\'')[0]
            : null;

    /// <summary>How many of every second byte would be the high byte of a language's letter, punctuation or an emoji.</summary>
    private static int CountScriptPages(ReadOnlySpan<byte> bytes, int first)
    {
        int count = 0;
        for (int i = first; i < bytes.Length; i += 2)
        {
            bool isPair = bytes[i] is >= 0xD8 and <= 0xDB && i + 2 < bytes.Length && bytes[i + 2] is >= 0xDC and <= 0xDF && bytes[i ^ 1] is >= 0x3C and <= 0x3E;
            count += isPair ? 2 : ScriptPages.Contains(bytes[i]) ? 1 : 0;
        }

        return count;
    }

    /// <summary>Damaged UTF-8 must be reported as such, since it can pass for Thai in Windows-874.</summary>
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var (good, bad) = (0, 0);
        for (int length; !bytes.IsEmpty; bytes = bytes[length..])
        {
            if (Rune.DecodeFromUtf8(bytes, out _, out length) != OperationStatus.Done)
                bad++;
            else if (length > 1)
                good++;
        }

        return good > 2 * bad;
    }

    private static InvalidDataException TooLarge(string name) => new($"{name} is larger than {MostBytes >> 20} MB. Divide it.");
}
