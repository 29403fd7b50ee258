using System.Globalization;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Synth.Prosody;

/// <summary>Rows of kind, name and value. A later file's rows replace an earlier one's.</summary>
internal sealed class ProsodyTable
{
    public const string RulesFile = "prosody.txt";
    public const string LearnedFile = "prosody-learned.txt";

    private readonly Dictionary<(string Kind, string Name), (string Value, string File)> rows = [];

    /// <summary>The defaults of all languages, then the language's rules, then what was learned from its speakers.</summary>
    public static ProsodyTable Load(DataFolder voiceData, string language, bool learned = true)
    {
        var table = new ProsodyTable();
        var own = voiceData.Subfolder(language);
        table.Read(voiceData, RulesFile);
        table.Read(own, RulesFile);
        if (learned && own.Has(LearnedFile))
            table.Read(own, LearnedFile);
        return table;
    }

    public IEnumerable<(string Name, string Value)> Rows(string kind) =>
        rows.Where(row => row.Key.Kind == kind).Select(row => (row.Key.Name, row.Value.Value));

    /// <summary>The row's numbers, which must be so many; null if there is no such row.</summary>
    public float[]? Numbers(string kind, string name, int count)
    {
        if (!rows.TryGetValue((kind, name), out var row))
            return null;
        float[] numbers = Array.ConvertAll(row.Value.Split(' '), text => float.TryParse(text, CultureInfo.InvariantCulture, out float value) ? value : float.NaN);
        return numbers.Length == count && Array.TrueForAll(numbers, number => Math.Abs(number) <= 2000)
            ? numbers
            : throw new VoiceDataException($"{row.File} is damaged: '{kind} {name}' needs {count} numbers. Install it again.");
    }

    public float? Number(string kind, string name) => Numbers(kind, name, 1)?[0];

    public float Required(string kind, string name) =>
        Number(kind, name) ?? throw new VoiceDataException($"{RulesFile} is damaged: it has no row '{kind} {name}'. Install it again.");

    private void Read(DataFolder folder, string name)
    {
        string path = folder.PathOf(name);
        foreach (string[] row in folder.ReadTable(name, 3))
            rows[(row[0], row[1])] = (row[2], path);
    }
}
