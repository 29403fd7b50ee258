namespace SapiVoices.Documents;

/// <summary>What a document may cost. docs/documents.md states these.</summary>
internal static class Limits
{
    public const int FileBytes = 256 << 20;

    /// <summary>Text or markup, after unpacking; and any one stream of a PDF.</summary>
    public const int UnpackedBytes = 64 << 20;

    public const int Characters = 10_000_000;

    /// <summary>Some hours of speech, well within what a WAV file can hold.</summary>
    public const int ChapterCharacters = 100_000;

    public const int Pages = 5_000;

    public const int ArchiveEntries = 20_000;

    public const int LinksInLine = 500;

    public const int Pixels = 200_000_000;

    public static void CheckCharacters(int count)
    {
        if (count > Characters)
            throw TooLarge($"it holds more than {Characters:N0} characters");
    }

    public static DocumentException TooLarge(string excess) => new($"It is too large: {excess}. Split it into smaller files.");

    public static DocumentException UnpacksTooFar() => TooLarge($"it holds more than {UnpackedBytes >> 20} MB of text and markup");
}
