using System.Xml;
using System.Xml.Linq;
using SapiVoices.Frontend.Names;

namespace SapiVoices.Trainers.Text;

internal static class SymbolNamesTask
{
    /// <summary>Where Debian's unicode-data and unicode-cldr-core put UnicodeData.txt and cldr/common.</summary>
    private const string InstalledUnicode = "/usr/share/unicode";

    [TrainingTask("train-symbol-names", "Compiles CLDR's names for emoji and symbols; takes the folder that holds UnicodeData.txt and cldr")]
    public static void Run(TrainingContext context)
    {
        string unicode = context.Arguments is [var given, ..] ? given : InstalledUnicode;
        string cldr = Path.Combine(unicode, "cldr", "common");
        foreach (string folder in Directory.GetDirectories(context.VoiceData).Where(folder => File.Exists(Path.Combine(folder, "characters.tsv"))).Order())
        {
            string code = Path.GetFileName(folder);
            var names = Read(Path.Combine(cldr, "annotations", $"{code}.xml"))
                .Concat(Read(Path.Combine(cldr, "annotationsDerived", $"{code}.xml")))
                .Concat(code == "en" ? ReadUnicodeNames(Path.Combine(unicode, "UnicodeData.txt")) : [])
                .DistinctBy(pair => pair.Key)
                .ToList();
            SymbolNames.Save(Path.Combine(folder, SymbolNames.FileName), names);
            Console.WriteLine($"{code}: {names.Count} names");
        }
    }

    /// <summary>The standard's own names for symbols are English, which every voice falls back on.</summary>
    private static IEnumerable<KeyValuePair<string, string>> ReadUnicodeNames(string path) =>
        from fields in File.ReadLines(path).Select(line => line.Split(';'))
        let codePoint = Convert.ToInt32(fields[0], 16)
        where fields[2][0] is 'S' or 'P' && codePoint is (>= 0xA1 and < 0x2E80) or (>= 0x1F000 and < 0x1FB00)
        select KeyValuePair.Create(char.ConvertFromUtf32(codePoint), fields[1].ToLowerInvariant());

    private static List<KeyValuePair<string, string>> Read(string path)
    {
        using var reader = XmlReader.Create(Path.GetFullPath(path), new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore });

        // A name of arrows means that it is inherited, and one without letters repeats the symbol.
        return [.. XDocument.Load(reader).Descendants("annotation")
            .Where(annotation => (string?)annotation.Attribute("type") == "tts" && annotation.Value.Any(char.IsLetter))
            .Select(annotation => KeyValuePair.Create(annotation.Attribute("cp")!.Value.Replace("\uFE0F", "", StringComparison.Ordinal), annotation.Value))];
    }
}
