using System.Drawing;
using BigGustave;

namespace SapiVoices.Builder.Reports;

/// <summary>A white picture to draw on. What falls outside it is left out.</summary>
internal sealed class Canvas(int width, int height)
{
    private readonly Color[] pixels = [.. Enumerable.Repeat(Color.White, width * height)];

    public void Blend(int x, int y, Color colour, float opacity = 1)
    {
        if (x < 0 || x >= width || y < 0 || y >= height)
            return;
        ref var pixel = ref pixels[y * width + x];
        int Mix(byte under, byte over) => (int)float.Lerp(under, over, opacity);
        pixel = Color.FromArgb(Mix(pixel.R, colour.R), Mix(pixel.G, colour.G), Mix(pixel.B, colour.B));
    }

    public void Fill(Rectangle area, Color colour, float opacity = 1)
    {
        for (int y = area.Top; y < area.Bottom; y++)
        {
            for (int x = area.Left; x < area.Right; x++)
                Blend(x, y, colour, opacity);
        }
    }

    public byte[] ToPng()
    {
        var png = PngBuilder.Create(width, height, hasAlphaChannel: false);
        for (int i = 0; i < pixels.Length; i++)
            png.SetPixel(pixels[i].R, pixels[i].G, pixels[i].B, i % width, i / width);
        return png.Save();
    }
}
