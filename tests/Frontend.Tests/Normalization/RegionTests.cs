using SapiVoices.Frontend.Input;

namespace SapiVoices.Frontend.Tests.Normalization;

/// <summary>Formats follow the text's evidence, then the region, then the language.</summary>
internal sealed class RegionTests : SameReadingFixture
{
    private static readonly string[] Regions = ["C", "en_US", "en_GB", "mk_MK"];

    [TestCase("mk", "2,345 KB", "2345 KB")]
    [TestCase("mk", "12,480 KB", "12480 KB")]
    [TestCase("mk", "$1,250", "$1250")]
    [TestCase("mk", "2,500 луѓе", "2500 луѓе")]
    [TestCase("mk", "долг 2,345 км", "долг два запирка 345 км")]
    [TestCase("mk", "3/4/2026 11:20 AM", "4.3.2026 11:20 AM")]
    [TestCase("mk", "12/5/2026 3:04 PM", "5.12.2026 3:04 PM")]
    [TestCase("mk", "Date modified 10/6/2026 8:10 PM", "Date modified 6.10.2026 8:10 PM")]
    [TestCase("mk", "рок 3/4/2026", "рок 3.4.2026")]
    [TestCase("th", "3/4/2569", "3.4.2569")]
    [TestCase("en", "25/4/2026", "April 25, 2026")]
    [TestCase("en", "3.4.2026", "April 3, 2026")]
    [TestCase("en", "about 3.142", "about three point one four two")]
    [TestCase("en", "3,5 GB", "3.5 GB")]
    public void EvidenceWinsInEveryRegion(string code, string text, string plain)
    {
        foreach (string region in Regions)
            AssertSame(code, text, plain, In(region));
    }

    [TestCase("en_US", "mk", "3/4/2026", "4.3.2026")]
    [TestCase("mk_MK", "mk", "3/4/2026", "3.4.2026")]
    [TestCase("C", "mk", "3/4/2026", "3.4.2026")]
    [TestCase("en_GB", "en", "Due 3/4/2026", "Due April 3, 2026")]
    [TestCase("en_GB", "en", "03/04/2026 1:20 PM", "April 3, 2026 1:20 PM")]
    [TestCase("en_US", "mk", "2,345", "2345")]
    [TestCase("mk_MK", "mk", "2,345", "два запирка 345")]
    [TestCase("mk_MK", "en", "2,345", "2.345")]
    [TestCase("mk_MK", "en", "Size 2.345 KB", "Size 2345 KB")]
    public void TheRegionSettlesTheRest(string region, string code, string text, string plain) => AssertSame(code, text, plain, In(region));

    [TestCase("M/d/yyyy", ".", "mdy", '.')]
    [TestCase("dd.M.yyyy", ",", "dmy", ',')]
    [TestCase("ddd, yyyy-MM-dd", ".", "ymd", '.')]
    [TestCase("", "", null, null)]
    public void ReadsTheSettingsOfWindows(string shortDate, string decimalMark, string? order, char? mark) =>
        Assert.That(RegionalFormats.OfWindows(shortDate, decimalMark), Is.EqualTo(new RegionalFormats(order, mark)));

    [Test]
    public void ACategorysVariableBeatsLangAndLosesToAll()
    {
        var variables = new Dictionary<string, string> { ["LANG"] = "en_US.UTF-8", ["LC_NUMERIC"] = "mk_MK", ["LC_ALL"] = "" };
        Assert.That(RegionalFormats.OfPosix(variables.GetValueOrDefault), Is.EqualTo(new RegionalFormats("mdy", ',')));

        variables["LC_ALL"] = "C.UTF-8";
        Assert.That(RegionalFormats.OfPosix(variables.GetValueOrDefault), Is.EqualTo(RegionalFormats.Unknown));
    }

    private static ReadingOptions In(string locale) => new() { Region = RegionalFormats.OfPosix(_ => locale) };
}
