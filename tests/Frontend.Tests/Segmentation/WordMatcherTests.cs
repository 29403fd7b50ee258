using SapiVoices.Frontend.Languages.Thai;
using SapiVoices.Frontend.Segmentation;

namespace SapiVoices.Frontend.Tests.Segmentation;

internal sealed class WordMatcherTests
{
    [TestCase(Matching.Longest, "ไป|หาม|เห|สี")]
    [TestCase(Matching.Maximal, "ไป|หา|มเหสี")]
    public void MaximalMatchingPrefersFewerWordsToALongerFirst(Matching method, string expected) =>
        Assert.That(Match("ไปหามเหสี", new("ไป", "หา", "หาม", "เห", "สี", "มเหสี"), method), Is.EqualTo(expected));

    [Test]
    public void DeadEndIsUndone([Values] Matching method) => Assert.That(Match("มากว่า", new("มา", "มาก", "กว่า"), method), Is.EqualTo("มา|กว่า"));

    [Test]
    public void TieGoesToTheLongerFirstWord([Values] Matching method) =>
        Assert.That(Match("ตากลม", new("ตา", "ตาก", "กลม", "ลม"), method), Is.EqualTo("ตาก|ลม"));

    [Test]
    public void UnknownClustersMergeIntoOneWord([Values] Matching method) =>
        Assert.That(Match("ไปโตเกียวมา", new("ไป", "มา"), method), Is.EqualTo("ไป|โตเกียว|มา"));

    [Test]
    public void NoWordEndsInsideACluster([Values] Matching method) => Assert.That(Match("มากิน", new("มาก", "มา"), method), Is.EqualTo("มา|กิน"));

    [Test]
    public void BacktrackingTakesAFixedNumberOfLookUpsForEachCluster([Values] Matching method)
    {
        // Every way through this text fails at its last letter, which makes plain backtracking exponential.
        var list = new WordList("ก", "กก", "กกก");
        Match(new string('ก', 5000) + "ข", list, method);
        Assert.That(list.LookUps, Is.LessThanOrEqualTo(4 * 5001));
    }

    private static string Match(string text, WordList list, Matching method) =>
        string.Join('|', WordMatcher.Match(text, ClusterChain.Edges(ThaiClusters.End, text), list, method).Select(word => text[word.Start..word.End]));
}
