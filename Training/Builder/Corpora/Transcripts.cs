using System.Text.RegularExpressions;
using SapiVoices.Frontend.Input;

namespace SapiVoices.Builder.Corpora;

/// <summary>Reads the lists of texts that come with public corpora, each known by its file's name.</summary>
internal static partial class Transcripts
{
    private static readonly (string Pattern, Func<string[], IEnumerable<CorpusEntry>> Read)[] Layouts =
    [
        ("validated.tsv", CommonVoice),
        ("train.tsv", CommonVoice),
        ("metadata.csv", lines => Rows(lines, '|').Select(row => Entry(row[0], row.Last(column => column.Length > 0)))),
        ("line_index*.tsv", lines => Rows(lines, '\t').Select(row => OpenSlr(row[0], row[^1]))),
        ("utt_spk_text.tsv", lines => Rows(lines, '\t').Select(row => Entry(row[0], row[^1]) with { Speaker = row[1] })),
        ("*_lines.txt", Parenthesised),
        ("txt.done.data", Parenthesised),
        ("index.tsv", lines => Rows(lines, '\t').Select(row => Entry(row[0], row[1]))),
    ];

    public static string KnownFiles => string.Join(", ", Layouts.Select(layout => layout.Pattern));

    /// <summary>The entries of the first layout that is among the files; none if there is no such layout.</summary>
    public static List<CorpusEntry> Read(IReadOnlyList<string> files)
    {
        foreach (var (pattern, read) in Layouts)
        {
            var lists = files.Where(path => System.IO.Enumeration.FileSystemName.MatchesSimpleExpression(pattern, Path.GetFileName(path))).ToList();
            if (lists.Count > 0)
                return [.. lists.SelectMany(path => read(TextFile.Read(path).Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)))];
        }

        return [];
    }

    private static IEnumerable<string[]> Rows(string[] lines, char separator) =>
        lines.Select(line => line.Split(separator, StringSplitOptions.TrimEntries)).Where(row => row is [{ Length: > 0 }, _, ..]);

    private static CorpusEntry Entry(string file, string text) => new(CorpusFolder.IdOf(file)) { Text = text };

    /// <summary>Its names hold the speaker's number, as in <c>khm_0308_0011865648</c>.</summary>
    private static CorpusEntry OpenSlr(string id, string text) => Entry(id, text) with { Speaker = id.Split('_') is [_, var speaker, _] ? speaker : null };

    private static IEnumerable<CorpusEntry> Parenthesised(string[] lines) =>
        lines.Select(line => FestvoxLine().Match(line)).Where(match => match.Success).Select(match => OpenSlr(match.Groups[1].Value, match.Groups[2].Value.Trim()));

    private static IEnumerable<CorpusEntry> CommonVoice(string[] lines)
    {
        string[] header = lines.FirstOrDefault()?.Split('\t') ?? [];
        int[] places = Array.ConvertAll(["client_id", "path", "sentence"], name => Array.IndexOf(header, name));
        if (places.Min() < 0)
            throw new InvalidDataException("A Common Voice list must begin with a line that names the columns client_id, path and sentence.");
        return Rows(lines[1..], '\t').Where(row => row.Length > places.Max()).Select(row => Entry(row[places[1]], row[places[2]]) with { Speaker = row[places[0]] });
    }

    [GeneratedRegex("""^\(\s*(\S+)\s+"(.*)"\s*\)$""")]
    private static partial Regex FestvoxLine();
}
