using System.Net;
using System.Text.RegularExpressions;

namespace SapiVoices.Documents.Formats;

/// <summary>SubRip and WebVTT: the words of each cue, which are the lines between its times and an empty line.</summary>
internal static partial class SubtitleFormat
{
    public static void Read(string text, DocumentBuilder builder)
    {
        var (isInCue, startsCue, previous, speaker) = (false, false, "", "");
        string[] lines = text.ReplaceLineEndings("\n").Split('\n');
        for (int i = 0; i < lines.Length; i++)
        {
            if (Times().IsMatch(lines[i]))
            {
                (isInCue, startsCue) = (true, true);
                continue;
            }

            // Captions made by machine start a cue with a line that holds only a space.
            isInCue &= startsCue || lines[i].Trim().Length > 0;
            bool isCounter = i + 1 < lines.Length && Times().IsMatch(lines[i + 1])
                && (int.TryParse(lines[i], out _) || IsAfterGap(lines, i));
            isInCue &= !(IsAfterGap(lines, i) && lines[i].Split(' ')[0] is "NOTE" or "STYLE" or "REGION");
            string words = WebUtility.HtmlDecode(Markup().Replace(lines[i], "")).Trim();
            // Captions that roll up repeat the last line of the cue before.
            if (!isInCue || isCounter || words.Length == 0 || (startsCue && words == previous && words.Contains(' ')))
                continue;

            string voice = Voice().Match(lines[i]) is { Success: true } match ? match.Groups[1].Value : speaker;
            if (voice != speaker || words[0] is '-' or '–' || (startsCue && !char.IsLower(words[0])))
                builder.EndParagraph();
            builder.Append(voice == speaker ? $"{words}\n" : $"{voice}: {words}\n");
            (startsCue, previous, speaker) = (false, words, voice);
        }
    }

    private static bool IsAfterGap(string[] lines, int index) => index > 0 && lines[index - 1].Length == 0;

    [GeneratedRegex(@"^\s*[\d:]{3,12}([.,]\d{1,3})?\s*-->")]
    private static partial Regex Times();

    /// <summary>Ruby annotations, tags, and the {\an8} codes that players take from other formats.</summary>
    [GeneratedRegex(@"<rt>[^<]*|</?[a-zA-Z\d][^<>]*>|\{\\[^{}]*\}")]
    private static partial Regex Markup();

    [GeneratedRegex(@"^\s*<v(?:\.[^ <>]*)? ([^<>]+)>")]
    private static partial Regex Voice();
}
