namespace SapiVoices.Documents.Text;

/// <param name="Text">As it is stored.</param>
/// <param name="Font">The name of its font; empty if the format does not say.</param>
internal readonly record struct FontRun(string Text, string Font)
{
    /// <summary>Such a font stores its pictures as letters.</summary>
    public static bool IsOrnament(string font) =>
        font.Contains("dings", StringComparison.OrdinalIgnoreCase) || font.Contains("dingbats", StringComparison.OrdinalIgnoreCase);

    public static Dictionary<string, string> TextByFont(IEnumerable<FontRun> runs) =>
        runs.GroupBy(run => run.Font).ToDictionary(font => font.Key, font => string.Join(' ', font.Select(run => run.Text)));
}
