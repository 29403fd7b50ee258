using System.Text;

namespace SapiVoices.Documents.Text;

/// <summary>Turns one document's stored text into what its reader sees: old fonts are converted, and damage repaired.</summary>
internal sealed class TextRestorer(LanguageSet languages, IEnumerable<FontRun> wholeDocument)
{
    private static readonly string[] Ligatures = ["ff", "fi", "fl", "ffi", "ffl"];

    private readonly IReadOnlyDictionary<string, FontConverter> converters = languages.FindOldFonts(FontRun.TextByFont(wholeDocument));

    /// <summary>Neighbours of one layout become one run, since a syllable may be set in two sizes or styles.</summary>
    public FontRun[] Convert(FontRun[] runs)
    {
        if (converters.Count == 0)
            return runs;
        var converted = new List<FontRun>();
        for (int start = 0, end; start < runs.Length; start = end)
        {
            var converter = converters.GetValueOrDefault(runs[start].Font);
            end = start + 1;
            while (end < runs.Length && converter?.Equals(converters.GetValueOrDefault(runs[end].Font)) == true)
                end++;
            converted.Add(converter is null ? runs[start] : runs[start] with { Text = converter.Convert(Join(runs[start..end])) });
        }

        return [.. converted];
    }

    public static string Join(FontRun[] runs) => string.Concat(runs.Select(run => run.Text));

    public string Repair(string text) => languages.All.Aggregate(
        WithoutLigatures(text), (repaired, language) => repaired.Any(language.IsLetter) ? language.Repair(repaired) : repaired);

    /// <summary>Joins wrapped lines. Where a space would be a pause, the wrap may lie inside a word, and so adds none.</summary>
    public string Unwrap(string text)
    {
        var joined = new StringBuilder(text.Length);
        for (int at = 0; at < text.Length; at++)
        {
            if (text[at] != '\n')
                joined.Append(text[at]);
            else if (!IsUnspaced(text.AsSpan(0, at).TrimEnd('\u200B'), text.AsSpan(at + 1).TrimStart('\u200B')))
                joined.Append(' ');
        }

        return joined.ToString();
    }

    /// <summary>Typeset PDFs keep the ligatures from U+FB00 on, which no search would find.</summary>
    private static string WithoutLigatures(string text) => Ligatures.Index().Aggregate(
        text, (plain, ligature) => plain.Replace($"{(char)('\uFB00' + ligature.Index)}", ligature.Item, StringComparison.Ordinal));

    private bool IsUnspaced(ReadOnlySpan<char> before, ReadOnlySpan<char> after) =>
        before is [.., var last] && after is [var next, ..]
        && languages.All.Any(language => !language.SpacesSeparateWords && language.IsLetter(last) && language.IsLetter(next));
}
