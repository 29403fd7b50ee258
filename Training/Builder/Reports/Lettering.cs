using System.Drawing;
using static StbTrueTypeSharp.StbTrueType;

namespace SapiVoices.Builder.Reports;

/// <summary>Writes short labels in a font of the system's that has the IPA.</summary>
internal sealed unsafe class Lettering
{
    private const float PixelHeight = 17;

    private static readonly string[] FontFiles = ["segoeui.ttf", "arial.ttf", "DejaVuSans.ttf", "NotoSans-Regular.ttf", "LiberationSans-Regular.ttf"];

    private readonly stbtt_fontinfo font;
    private readonly float scale;

    private Lettering(stbtt_fontinfo font) => (this.font, scale) = (font, stbtt_ScaleForPixelHeight(font, PixelHeight));

    /// <summary>Null if the system has none of the fonts.</summary>
    public static Lettering? System { get; } = Find();

    public static string FontAdvice => "Pictures have no labels, because no font was found. Install DejaVu Sans (on Debian or Ubuntu: sudo apt install fonts-dejavu-core).";

    /// <summary>Writes text on a baseline, centred on <paramref name="centre"/>.</summary>
    public void Write(Canvas canvas, string text, int centre, int baseline, Color colour)
    {
        float x = centre - text.Sum(Advance) / 2;
        foreach (char letter in text)
        {
            int width, height, left, top;
            byte* coverage = stbtt_GetCodepointBitmap(font, scale, scale, letter, &width, &height, &left, &top);
            for (int i = 0; coverage is not null && i < width * height; i++)
                canvas.Blend((int)x + left + i % width, baseline + top + i / width, colour, coverage[i] / 255f);
            stbtt_FreeBitmap(coverage, null);
            x += Advance(letter);
        }
    }

    private static Lettering? Find()
    {
        string folder = OperatingSystem.IsWindows() ? Environment.GetFolderPath(Environment.SpecialFolder.Fonts) : "/usr/share/fonts";
        var search = new EnumerationOptions { RecurseSubdirectories = true };
        string? path = Directory.Exists(folder) ? FontFiles.SelectMany(name => Directory.EnumerateFiles(folder, name, search)).FirstOrDefault() : null;
        return path is not null && CreateFont(File.ReadAllBytes(path), 0) is { } font ? new Lettering(font) : null;
    }

    private float Advance(char letter)
    {
        int advance, bearing;
        stbtt_GetCodepointHMetrics(font, letter, &advance, &bearing);
        return advance * scale;
    }
}
