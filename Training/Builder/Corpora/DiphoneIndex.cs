using System.Globalization;
using SapiVoices.Frontend.Input;

namespace SapiVoices.Builder.Corpora;

/// <summary>Reads Festival's index of diphones: after the header, lines of name, recording, start, boundary and end.</summary>
internal static class DiphoneIndex
{
    private const string Signature = "EST_File index", HeaderEnd = "EST_Header_End";

    public static bool IsOne(string path) => File.ReadLines(path).FirstOrDefault()?.StartsWith(Signature, StringComparison.Ordinal) == true;

    public static IEnumerable<CorpusEntry> Read(string path, PhoneMap map) =>
        from columns in TextFile.Read(path).Split('\n').SkipWhile(line => line.Trim() != HeaderEnd).Skip(1)
            .Select(line => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        where columns.Length >= 2
        group columns by columns[1] into rows
        select ReadRows(rows.Key, rows, map);

    private static CorpusEntry ReadRows(string id, IEnumerable<string[]> rows, PhoneMap map)
    {
        var stretches = new List<LabelledStretch>();
        foreach (string[] row in rows)
        {
            float[] times = Array.ConvertAll(row[2..], text => float.TryParse(text, CultureInfo.InvariantCulture, out float seconds) ? seconds : float.NaN);
            if (times is not [var start, var boundary, var end] || !(start >= 0 && start <= boundary && boundary <= end))
                return new CorpusEntry(id) { Problem = $"The index does not give three rising times for {row[0]}." };
            stretches.AddRange(map.Diphones(row[0], start, boundary, end));
        }

        return new CorpusEntry(id) { Stretches = stretches };
    }
}
