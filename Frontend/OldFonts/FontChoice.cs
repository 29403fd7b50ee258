using System.Text.RegularExpressions;
using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.OldFonts;

/// <summary>Decides which of a document's fonts are old ones. A name is strong evidence, but the text has the last word.</summary>
internal sealed partial class FontChoice(IReadOnlyList<Language> languages, Language english)
{
    /// <summary>What a font's name is worth, in bits.</summary>
    private const double NameBits = 40;

    /// <summary>Enough for a nameless font, in a document that has others of the layout.</summary>
    private const double SlightGain = 4;

    // The share of a font's text that must read as a layout for all of it to be converted, or those words of it.
    private const double WholeShare = 0.9;
    private const double PartShare = 0.15;

    private const int SampleWindows = 12;
    private const int WindowLength = 400;

    public Dictionary<string, FontConverter> Choose(IReadOnlyDictionary<string, string> textByFont)
    {
        var chosen = new Dictionary<string, FontConverter>();
        var layouts = new HashSet<OldFont>();
        var undecided = new List<(string Name, string Sample)>();
        foreach (var (name, text) in textByFont)
        {
            string sample = Sample(text);
            if ((ByName(OldFont.PlainName(name), sample) ?? ByText(sample)) is var (font, isWhole))
            {
                // Text without a font's name is not known to be all in one.
                chosen[name] = new FontConverter(font, isWhole && name.Length > 0 ? null : FinderFor(font.Language));
                layouts.Add(font);
            }
            else if (Nameless().IsMatch(OldFont.PlainName(name)))
            {
                undecided.Add((name, sample));
            }
        }

        foreach (var (name, sample) in undecided)
        {
            if (layouts.FirstOrDefault(font => IsLikelierIn(font, sample)) is { } font)
                chosen[name] = new FontConverter(font);
        }

        return chosen;
    }

    private (OldFont Font, bool IsWhole)? ByName(string plainName, string sample)
    {
        if (languages.SelectMany(language => language.OldFonts).FirstOrDefault(font => font.IsNamed(plainName)) is not { } named)
            return null;
        var cost = new TextCost(named.Language, english);
        var (best, bits) = named.Language.OldFonts
            .Select(font => (Font: font, Bits: cost.Of(font.Convert(sample)) - (font == named ? NameBits : 0)))
            .MinBy(reading => reading.Bits);
        return bits < cost.Of(sample) ? (best, true) : null;
    }

    private (OldFont Font, bool IsWhole)? ByText(string sample)
    {
        var (font, stretches) = languages
            .SelectMany(language => language.OldFonts)
            .Select(font => (Font: font, Stretches: FinderFor(font.Language).Stretches(sample, font)))
            .Where(reading => reading.Stretches.Exists(stretch => stretch.IsClear))
            .OrderByDescending(reading => reading.Stretches.Sum(stretch => stretch.Gain))
            .FirstOrDefault();
        return font is not null && ShareOf(sample, stretches.Where(stretch => stretch.IsClear)) >= PartShare
            ? (font, ShareOf(sample, stretches) >= WholeShare)
            : null;
    }

    private bool IsLikelierIn(OldFont font, string sample)
    {
        var stretches = FinderFor(font.Language).Stretches(sample, font);
        return stretches.Sum(stretch => stretch.Gain) >= SlightGain && ShareOf(sample, stretches) >= WholeShare;
    }

    private OldFontFinder FinderFor(Language language) => new(language, english);

    private static double ShareOf(string sample, IEnumerable<OldFontStretch> stretches) =>
        stretches.Sum(stretch => sample[stretch.Range].Count(char.IsLetter)) / Math.Max(1.0, sample.Count(char.IsLetter));

    private static string Sample(string text) => text.Length <= SampleWindows * WindowLength
        ? text
        : string.Join(' ', Enumerable.Range(0, SampleWindows)
            .Select(index => text.Substring(index * (text.Length / SampleWindows), WindowLength)));

    /// <summary>What PDF writers put for a name: CIDFont+F3, TT1A2t00, MSTT31c4.</summary>
    [GeneratedRegex(@"^(cid)?(font)?[a-z]{0,4}\d")]
    private static partial Regex Nameless();
}
