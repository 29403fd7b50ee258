using System.Text;
using System.Text.RegularExpressions;

namespace SapiVoices.Trainers.Romanised;

/// <summary>The English labels and messages of real programs, from the translation catalogues in their Debian packages.</summary>
internal static partial class InterfaceText
{
    /// <summary>Each split has programs of its own, so that a figure says how other programs will fare.</summary>
    public static List<string> Read(string cache, Split split)
    {
        string[] packages = split switch
        {
            Split.Train => ["libgtk-3-common", "libglib2.0-data", "gnome-control-center-data"],
            Split.Development => ["gimp-data"],
            _ => ["vlc-l10n", "evolution-common", "nautilus-data"],
        };
        var messages =
            from package in packages
            from catalogue in Directory.GetFiles(Path.Combine(Packages.Debian(cache, package), "usr/share/locale/de/LC_MESSAGES")).Order()
            from original in Originals(File.ReadAllBytes(catalogue))
            let shown = Markup().Replace(original.Split('\0')[0].Split('\u0004')[^1], "").ReplaceLineEndings(" ").Trim()
            where shown.Any(char.IsAsciiLetter)
            select shown;
        return [.. messages.Distinct()];
    }

    private static IEnumerable<string> Originals(byte[] catalogue)
    {
        int Number(int at) => BitConverter.ToInt32(catalogue, at);
        var (count, table) = (Number(8), Number(12));
        return Enumerable.Range(0, count).Select(row => table + (8 * row))
            .Select(at => Encoding.UTF8.GetString(catalogue, Number(at + 4), Number(at)));
    }

    [GeneratedRegex(@"[_&]|<[^>]*>|%[-0-9.$']*l*[a-zA-Z]")]
    private static partial Regex Markup();
}
