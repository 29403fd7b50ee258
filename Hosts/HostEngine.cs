using System.Net;
using System.Text.RegularExpressions;

namespace SapiVoices.Hosts;

/// <summary>What both hosts need of the library: the user's voices and settings, and a reading for any request.</summary>
/// <param name="userFolder">The user's profile folder unless given.</param>
/// <param name="report">Hears of problems. It is never given the spoken text.</param>
internal sealed partial class HostEngine(string? userFolder, Action<string> report)
{
    public VoiceLibrary Library { get; } = new(userFolder: userFolder, report: report);

    public void Report(string problem) => report(problem);

    /// <summary>Reads SSML. Clients send it malformed too, and then its words matter more than its markup.</summary>
    public IReadOnlyList<Fragment> ReadMarkup(string ssml)
    {
        try
        {
            return Ssml.Parse(ssml);
        }
        catch (FormatException)
        {
            report("A message was not valid SSML, so its markup was ignored.");
            return [.. WordsAndMarks(ssml)];
        }
    }

    private static IEnumerable<Fragment> WordsAndMarks(string ssml)
    {
        int start = 0;
        foreach (Match tag in Tag().Matches(ssml))
        {
            yield return Words(ssml, start, tag.Index);
            if (tag.Groups["mark"].Success)
                yield return new Fragment(FragmentKind.Bookmark, tag.Groups["mark"].Value.AsMemory(), tag.Index);
            start = tag.Index + tag.Length;
        }

        yield return Words(ssml, start, ssml.Length);
    }

    private static Fragment Words(string ssml, int start, int end) => new(FragmentKind.Text, WebUtility.HtmlDecode(ssml[start..end]).AsMemory(), start);

    [GeneratedRegex("""<mark\s+name=["'](?<mark>[^"'<>]*)["']\s*/>|<[/?]?[a-z][^<>]*>""")]
    private static partial Regex Tag();
}
