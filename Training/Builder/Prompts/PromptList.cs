using System.Globalization;
using System.Text;
using SapiVoices.Frontend.Input;

namespace SapiVoices.Builder.Prompts;

/// <summary>One thing to read aloud, with the IPA of how it should sound. Its number names its recording.</summary>
internal sealed record Prompt(int Number, string Text, string Sounds)
{
    public string Id => Number.ToString("0000", CultureInfo.InvariantCulture);
}

/// <summary>The prompts of a recording folder, which are kept in a table that people may edit.</summary>
internal sealed record PromptList(string Folder, string Language, IReadOnlyList<Prompt> Items)
{
    public const string FileName = "prompts.tsv";

    private const string Signature = "SapiVoices prompts";
    private const int FormatVersion = 1;

    /// <summary>The folder's prompts, or null if it has none.</summary>
    /// <exception cref="InvalidDataException">The table is damaged or too new.</exception>
    public static PromptList? Find(string folder)
    {
        string path = Path.Combine(folder, FileName);
        if (!File.Exists(path))
            return null;
        string[][] rows = Array.ConvertAll(TextFile.Read(path).Split('\n'), line => line.Trim().Split('\t', StringSplitOptions.TrimEntries));
        if (rows[0] is not [Signature, var versionText, var language] || !int.TryParse(versionText, out int version))
            throw new InvalidDataException($"{path} is damaged: its first line must hold '{Signature}', {FormatVersion} and the language's code, with tabs between them.");
        if (version > FormatVersion)
            throw new InvalidDataException($"{path} has format version {version}, but this release reads up to {FormatVersion}. Upgrade SapiVoices.");

        var items = new OrderedDictionary<int, Prompt>();
        foreach (var (index, row) in rows.Index().Skip(1).Where(line => line.Item is not [""]))
        {
            if (row.Length < 2 || !int.TryParse(row[0], out int number) || number < 1 || !items.TryAdd(number, new Prompt(number, row[1], row.ElementAtOrDefault(2) ?? "")))
                throw new InvalidDataException($"{path}, line {index + 1}: a prompt needs a number of its own, a tab and its text.");
        }

        return new PromptList(folder, language, [.. items.Values]);
    }

    public string RecordingOf(Prompt prompt) => Path.Combine(Folder, "wav", prompt.Id + ".wav");

    public bool IsRecorded(Prompt prompt) => File.Exists(RecordingOf(prompt));

    /// <summary>Adds the texts that it lacks, under numbers that no prompt or recording has, so that no recording changes its meaning.</summary>
    public PromptList With(IEnumerable<(string Text, string Sounds)> texts)
    {
        var unused = Enumerable.Range(Items.Select(prompt => prompt.Number).DefaultIfEmpty().Max() + 1, int.MaxValue / 2).Where(number => !IsRecorded(new Prompt(number, "", "")));
        var added = texts.ExceptBy(Items.Select(prompt => prompt.Text), text => text.Text).Zip(unused, (text, number) => new Prompt(number, text.Text, text.Sounds));
        return this with { Items = [.. Items, .. added] };
    }

    public void Save()
    {
        string table = $"{Signature}\t{FormatVersion}\t{Language}\n{string.Concat(Items.Select(prompt => $"{prompt.Id}\t{prompt.Text}\t{prompt.Sounds}\n"))}";
        AtomicFile.Write(Path.Combine(Folder, FileName), stream => stream.Write(Encoding.UTF8.GetBytes(table)));
    }
}
