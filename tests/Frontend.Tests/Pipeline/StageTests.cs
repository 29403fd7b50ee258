using SapiVoices.Frontend.Stages;

namespace SapiVoices.Frontend.Tests.Pipeline;

internal sealed class StageTests : AnalyzerFixture
{
    [Test]
    public void EachStageShowsItsOwnWork()
    {
        File.WriteAllText(Path.Combine(Directory.CreateDirectory(Path.Combine(Home, "dictionaries")).FullName, "th.txt"), "cat\tแมว");
        var log = new StageLog();
        Fragment[] fragments = [new("cat"), Mark("m"), new(FragmentKind.Text, "กินปลา２".AsMemory(), 4)];

        _ = Analyzer.Analyze(fragments, Languages.Find("th"), ReadingOptions.Default, log: log).ToList();

        Assert.That(log.Stages.Select(stage => $"{stage.Stage}: {string.Join('|', stage.Items)}"), Is.SupersetOf(new[]
        {
            "joining: cat กินปลา２",
            "repair: cat กินปลา2",
            "language: en:cat|th:กินปลา|th:2",
            "headwords: [cat = แมว]|th:กินปลา|th:2",
            "expansion: [cat = แมว]|th:กินปลา|th:สอง",
            "words: [cat = แมว]|th:กิน|th:ปลา|th:สอง",
            "respelling: th:แมว|th:กิน|th:ปลา|th:สอง",
            "placement: แมว@0+3|[m]|กิน@4+3|ปลา@7+3|สอง@10+1",
            "sentences: แมว [m] กิน ปลา สอง",
        }));
    }

    [TestCase("en", "It costs $5. ")]
    [TestCase("th", "แมวกินปลา")]
    [TestCase("km", "ខ្ញុំ\u200Bទៅ\u200B")]
    public void NoStageReadsFarAheadOfTheFirstPhrase(string code, string unit)
    {
        var log = new StageLog();
        var text = new Fragment(string.Concat(Enumerable.Repeat(unit, 100_000)));

        _ = Analyzer.Analyze([text], Languages.Find(code), ReadingOptions.Default, log: log).First();

        Assert.That(log.Stages.Select(stage => stage.Items.Sum(item => item.Length)), Is.All.InRange(1, 5000));
    }
}
