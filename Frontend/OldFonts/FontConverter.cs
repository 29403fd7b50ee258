using System.Text;
using SapiVoices.Frontend.OldFonts;

namespace SapiVoices;

/// <summary>Turns the text of an old font into Unicode. The converters of fonts that share a layout are equal.</summary>
public sealed class FontConverter : IEquatable<FontConverter>
{
    private readonly OldFont font;

    /// <summary>Null if the font draws nothing but the old layout.</summary>
    private readonly OldFontFinder? finder;

    internal FontConverter(OldFont font, OldFontFinder? finder = null) => (this.font, this.finder) = (font, finder);

    /// <summary>The best known font of the layout, such as <c>Limon</c>.</summary>
    public string Layout => font.Name;

    /// <summary>Converts whole words or lines, since a glyph may belong to the letter after it.</summary>
    public string Convert(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (finder is null)
            return font.Convert(text);
        var converted = new StringBuilder();
        int done = 0;
        foreach (var (range, _, _, _) in finder.Stretches(text, font))
        {
            converted.Append(text.AsSpan(done..range.Start)).Append(font.Convert(text.AsSpan(range)));
            done = range.End.Value;
        }

        return converted.Append(text.AsSpan(done)).ToString();
    }

    /// <inheritdoc/>
    public bool Equals(FontConverter? other) => other?.font == font && (other.finder is null) == (finder is null);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as FontConverter);

    /// <inheritdoc/>
    public override int GetHashCode() => font.GetHashCode();
}
