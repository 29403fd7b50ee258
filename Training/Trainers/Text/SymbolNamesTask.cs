using System.Xml;
using System.Xml.Linq;
using SapiVoices.Frontend.Names;

namespace SapiVoices.Trainers.Text;

internal static class SymbolNamesTask
{
    /// <summary>Where Debian's unicode-cldr-core puts it.</summary>
    private const string InstalledCldr = "/usr/share/unicode/cldr/common";

    [TrainingTask("train-symbol-names", "Compiles CLDR's names for emoji and symbols; takes CLDR's common folder")]
    public static void Run(TrainingContext context)
    {
        string cldr = context.Arguments is [var given, ..] ? given : InstalledCldr;
        foreach (string folder in Directory.GetDirectories(context.VoiceData).Where(folder => File.Exists(Path.Combine(folder, "characters.tsv"))).Order())
        {
            string code = Path.GetFileName(folder);
            var names = Read(Path.Combine(cldr, "annotations", $"{code}.xml"))
                .Concat(Read(Path.Combine(cldr, "annotationsDerived", $"{code}.xml")))
                .DistinctBy(pair => pair.Key)
                .ToList();
            SymbolNames.Save(Path.Combine(folder, SymbolNames.FileName), names);
            Console.WriteLine($"{code}: {names.Count} names");
        }
    }

    private static List<KeyValuePair<string, string>> Read(string path)
    {
        using var reader = XmlReader.Create(Path.GetFullPath(path), new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore });

        // A name of arrows means that it is inherited, and one without letters repeats the symbol.
        return [.. XDocument.Load(reader).Descendants("annotation")
            .Where(annotation => (string?)annotation.Attribute("type") == "tts" && annotation.Value.Any(char.IsLetter))
            .Select(annotation => KeyValuePair.Create(annotation.Attribute("cp")!.Value.Replace("\uFE0F", "", StringComparison.Ordinal), annotation.Value))];
    }
}
