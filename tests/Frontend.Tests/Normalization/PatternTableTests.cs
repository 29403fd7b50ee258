using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Normalization.Tables;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Tests.Normalization;

internal sealed class PatternTableTests
{
    private static readonly LanguageCatalog Languages = new(DataFolder.BesideProgram);

    [Test]
    public void EveryShippedTableLoads() => Assert.That(
        Languages.All.Select(language => PatternKeys.FindFault(language.Data.Subfolder("normalization").ReadTable("patterns.tsv"))),
        Is.All.Null);

    [TestCase("range", "rnage\t{0} to {1}", "\"rnage\" is unknown")]
    [TestCase("range", "", "\"range\" is missing")]
    [TestCase("range", "range\t{0} to {1}\nrange\t{0} till {1}", "\"range\" is given twice")]
    [TestCase("range", "range\t{0} to {2}", "\"range\" has an open bracket, or asks for a part beyond its 2")]
    [TestCase("range", "range\t{0 to {1}", "\"range\" has an open bracket")]
    [TestCase("date-order", "date-order\tdym", "\"date-order\" must be one of dmy")]
    [TestCase("months", "months\tJanuary March", "\"months\" must list 12")]
    public void ABadRowIsNamedOnLoading(string key, string replacement, string expected)
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var lines = File.ReadLines(Languages.Find("en").Data.PathOf("normalization/patterns.tsv"))
                .Select(line => line.Split('\t')[0] == key ? replacement : line);
            File.WriteAllLines(Path.Combine(folder.FullName, "patterns.tsv"), lines);

            Assert.That(
                () => new Patterns(new DataFolder(folder.FullName)),
                Throws.TypeOf<VoiceDataException>().With.Message.Contains("patterns.tsv").And.Message.Contains(expected));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [Test]
    public void EveryKeyIsDocumented()
    {
        string page = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "patterns.md"));
        Assert.That(PatternKeys.All.Select(key => key.Name).Where(name => !page.Contains($"`{name}`")), Is.Empty);
    }
}
