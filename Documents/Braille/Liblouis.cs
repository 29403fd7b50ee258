using System.Text;

namespace SapiVoices.Documents.Braille;

/// <summary>Turns print into Braille ASCII with one of liblouis's tables.</summary>
internal sealed class Liblouis(string table)
{
    /// <summary>The program cuts its input lines at 2,048 bytes, and each character may take six.</summary>
    public const int LongestPiece = 100;

    /// <summary>Braille ASCII for each cell, in the order of Unicode's Braille patterns.</summary>
    private const string BrailleAscii = " A1B'K2L@CIF/MSP\"E3H9O6R^DJG>NTQ,*5<-U8V.%[$+X!&;:4\\0Z7(_?W]#Y)=";

    private static readonly ExternalProgram Program = new(
        "lou_translate", "Writing Braille", "liblouis-bin", "Download liblouis from liblouis.io, add its bin folder to PATH and set LOUIS_TABLEPATH to its tables folder.");

    /// <exception cref="DocumentException">The program or the table is missing.</exception>
    public string[] Translate(IReadOnlyList<string> pieces)
    {
        var input = new StringBuilder();
        foreach (string piece in pieces)
            input.AppendJoin("", piece.EnumerateRunes().Select(Escape)).Append('\n');

        var (output, errors) = Program.Run(Encoding.ASCII.GetBytes(input.ToString()), "--forward", $"unicode.dis,{table}");
        // It exits with success even when it has no table.
        if (errors.Contains("Cannot resolve table", StringComparison.Ordinal))
            throw new DocumentException($"The installed liblouis has no table {table}. Install a newer one from liblouis.io (Debian's package is liblouis-data), or name another table with --braille-table.");
        string[] lines = Encoding.UTF8.GetString(output).ReplaceLineEndings("\n").Split('\n');
        if (lines.Length != pieces.Count + 1)
            throw new DocumentException($"liblouis could not translate with the table {table}: {errors.Trim()}");
        return [.. lines[..^1].Select(line => string.Concat(line.Select(ToAscii)))];
    }

    /// <summary>Escapes pass through any console code page. Not every build of liblouis takes characters beyond U+FFFF.</summary>
    private static string Escape(Rune character) => $"\\x{(character.IsBmp ? character.Value : '?'):x4}";

    /// <summary>An embosser has six dots, so the seventh and eighth are dropped.</summary>
    private static char ToAscii(char cell) => cell is >= '\u2800' and <= '\u28FF' ? BrailleAscii[cell & 0x3F] : ' ';
}
