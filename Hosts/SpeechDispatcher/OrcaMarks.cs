using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;

namespace SapiVoices.Hosts.SpeechDispatcher;

/// <summary>
/// Orca follows Say All by marks named START:END, which it puts only after spaces. Khmer and Thai have few spaces,
/// so this names the words between in the same way, and an interruption leaves the caret at the word being said.
/// </summary>
internal sealed partial class OrcaMarks(string ssml)
{
    /// <summary>The server splits Thai sara am into these two.</summary>
    private const string SplitSaraAm = "\u0E4D\u0E32";

    private Match stretch = MarkedStretch().Match(ssml);

    /// <summary>The mark for a word, or null where Orca has its own or sent none. Words must be asked for in order.</summary>
    public string? For(SpeechEvent word)
    {
        while (stretch.Success && stretch.Index + stretch.Length <= word.TextStart)
            stretch = stretch.NextMatch();
        var text = stretch.Groups["text"];
        int at = word.TextStart - text.Index;
        if (!stretch.Success || at <= 0 || !text.ValueSpan[..at].ToString().Any(char.IsLetter))
            return null;

        // A length that does not fit shows that the marks are not Orca's, or that the text was changed after they were set.
        var (start, end) = (Number("start"), Number("end"));
        bool wasSplit = Characters(text.Length, joinsSaraAm: false) != end - start;
        if (wasSplit && Characters(text.Length, joinsSaraAm: true) != end - start)
            return null;
        int wordEnd = Math.Min(at + word.TextLength, text.Length);
        return string.Create(CultureInfo.InvariantCulture, $"{start + Characters(at, wasSplit)}:{start + Characters(wordEnd, wasSplit)}");

        int Number(string group) => int.Parse(stretch.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

        int Characters(int length, bool joinsSaraAm)
        {
            string written = WebUtility.HtmlDecode(ssml.Substring(text.Index, length));
            return written.EnumerateRunes().Count() - (joinsSaraAm ? written.AsSpan().Count(SplitSaraAm) : 0);
        }
    }

    /// <summary>The limit on length keeps the counting for each word short; a longer stretch does not fit its mark.</summary>
    [GeneratedRegex("""<mark name="(?<start>[0-9]{1,9}):(?<end>[0-9]{1,9})"/>(?<text>[^<\s]{1,2000})""")]
    private static partial Regex MarkedStretch();
}
