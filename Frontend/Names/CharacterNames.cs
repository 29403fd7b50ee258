using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Names;

/// <summary>One language's names for characters: our own table, and a model compiled from CLDR for emoji and rarer symbols.</summary>
internal sealed class CharacterNames
{
    /// <summary>The UTF-16 length of the longest emoji sequence.</summary>
    public const int LongestCharacter = 16;

    /// <summary>A letter may be typed as up to this many characters.</summary>
    private const int LongestDecomposition = 3;

    private readonly DataFolder data;
    private readonly Dictionary<string, string[]> rows = [];

    public CharacterNames(DataFolder data)
    {
        this.data = data;
        foreach (string[] row in data.ReadTable("characters.tsv", 2))
        {
            foreach (string character in row[0].Split(' ', StringSplitOptions.RemoveEmptyEntries))
                rows[Unescape(character)] = row;
        }
    }

    /// <summary>The word that is said before the digits of a code point.</summary>
    public string CodePointWord => rows.TryGetValue("U+", out string[]? row) ? row[1] : "";

    public SymbolNames Symbols => field ??= new(data);

    /// <summary>Only English has these.</summary>
    public SymbolNames ForeignLetters => field ??= new(data, SymbolNames.LettersFileName);

    /// <summary>The name, and perhaps its IPA, of the longest listed character that the text starts with, in either case.</summary>
    public (int Length, string Name, string? Ipa)? Find(ReadOnlySpan<char> text)
    {
        Span<char> key = stackalloc char[Math.Min(text.Length, LongestDecomposition)];
        text[..key.Length].ToLowerInvariant(key);
        for (int length = key.Length; length > 0; length--)
        {
            if (rows.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key[..length], out string[]? row))
                return (length, row[1], row.Length > 2 ? row[2] : null);
        }

        return null;
    }

    /// <summary>A row may hold a space or an invisible character as U+ and four hexadecimal digits.</summary>
    private static string Unescape(string character) =>
        character.IndexOf("U+", StringComparison.Ordinal) is >= 0 and var at && character.Length >= at + 6
        && ushort.TryParse(character.AsSpan(at + 2, 4), System.Globalization.NumberStyles.HexNumber, null, out ushort code)
            ? $"{character[..at]}{(char)code}{character[(at + 6)..]}"
            : character;
}
