using System.Buffers.Binary;

namespace SapiVoices.Documents.Formats;

/// <summary>The pictures that Tesseract opens. It takes anything else for a list of files and addresses to fetch, so nothing else may reach it.</summary>
internal static class ImageFormat
{
    private const int HeaderLength = 24;

    private static ReadOnlySpan<byte> PngSignature => [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A];

    public static bool Matches(ReadOnlySpan<byte> content) =>
        content.Length >= HeaderLength
        && (content.StartsWith(PngSignature)
            || content is [0xFF, 0xD8, 0xFF, ..]
            || content.StartsWith("II*\0"u8)
            || content.StartsWith("MM\0*"u8)
            || content.StartsWith("GIF87a"u8)
            || content.StartsWith("GIF89a"u8)
            || (content.StartsWith("BM"u8) && content[6..].StartsWith("\0\0\0\0"u8))
            || (content.StartsWith("RIFF"u8) && content[8..].StartsWith("WEBP"u8)));

    /// <summary>A small PNG can unpack to gigabytes. For the other kinds Tesseract's own limits apply.</summary>
    public static void CheckSize(ReadOnlySpan<byte> content)
    {
        if (content.StartsWith(PngSignature) && (double)BinaryPrimitives.ReadUInt32BigEndian(content[16..]) * BinaryPrimitives.ReadUInt32BigEndian(content[20..]) > Limits.Pixels)
            throw Limits.TooLarge($"the picture has more than {Limits.Pixels / 1_000_000} million pixels");
    }
}
