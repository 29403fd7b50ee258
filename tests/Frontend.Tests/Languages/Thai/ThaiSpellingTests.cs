using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Languages.Thai;

namespace SapiVoices.Frontend.Tests.Languages.Thai;

internal sealed class ThaiSpellingTests
{
    [TestCase("ท\u0E4Dา", "ทำ")]
    [TestCase("น\u0E49\u0E4Dา", "น้ำ")]
    [TestCase("น\u0E4D\u0E49า", "น้ำ")]
    [TestCase("น\u0E4Dา\u0E49", "น้ำ")]
    [TestCase("นำ\u0E49", "น้ำ")]
    [TestCase("\u0E40\u0E40มว", "แมว")]
    [TestCase("ไม\u0E48\u0E48", "ไม่")]
    [TestCase("ไ\u0E48ม", "ไม่")]
    [TestCase("ท\u0E48\u0E35", "ที่")]
    [TestCase("ผ\u0E49\u0E39", "ผู้")]
    [TestCase("สิทธ\u0E4C\u0E34", "สิทธิ์")]
    [TestCase("ถ\u0E34\u0E4Dง", "ถึง")]
    [TestCase("ก\u200Dิ\u200Cน\uFEFF", "กิน")]
    [TestCase("ด\u200B\u0E35", "ดี")]
    [TestCase("มๅ", "มา")]
    [TestCase("ฤาษี", "ฤๅษี")]
    [TestCase("ป\uF701ด", "ปิด")]
    [TestCase("มากกกกก", "มาก")]
    [TestCase("มากกกเลย", "มากเลย")]
    [TestCase("จ้าาาา", "จ้า")]
    [TestCase("เออออ", "เออ")]
    [TestCase("ดีๆๆๆ", "ดีๆ")]
    public void TypingSlipsAreMended(string typed, string meant) => Assert.That(Clean(typed).ToString(), Is.EqualTo(meant));

    [TestCase("ระบบบน")]
    [TestCase("ถนนนนทบุรี")]
    [TestCase("ขอออก")]
    [TestCase("กรรมการ")]
    [TestCase("เกาะ")]
    [TestCase("ไป\u200Bมา")]
    public void RightSpellingsAreKept(string word) => Assert.That(Clean(word).ToString(), Is.EqualTo(word));

    [Test]
    public void LettersPointBackAtWhatWasTyped()
    {
        var clean = Clean("น\u0E4D\u0E49า\u0E40\u0E40ดง");
        Assert.That(Enumerable.Range(0, clean.Length).Select(clean.SourceOf), Is.EqualTo(new[] { 0, 0, 0, 4, 4, 7 }));
    }

    [TestCase("เปลี่ยนแปลง", "เปลี่ย|น|แป|ล|ง")]
    [TestCase("เพราะฉัน", "เพราะ|ฉัน")]
    [TestCase("ก็เป็นเรื่อง", "ก็|เป็น|เรื่อ|ง")]
    [TestCase("ก็ดี", "ก็|ดี")]
    [TestCase("สิทธิ์เดิม", "สิ|ทธิ์|เดิม")]
    [TestCase("ช้าๆนะ", "ช้า|ๆ|นะ")]
    [TestCase("นายกฯ", "นา|ย|กฯ")]
    public void ClustersHoldWhatNoWordBoundaryCanPart(string text, string expected)
    {
        var clusters = new List<string>();
        for (int start = 0; start < text.Length; start += clusters[^1].Length)
            clusters.Add(text[start..ThaiClusters.End(text, start)]);
        Assert.That(string.Join('|', clusters), Is.EqualTo(expected));
    }

    internal static CleanText Clean(string typed)
    {
        var clean = new CleanText();
        ThaiCleaner.Clean(typed, clean);
        return clean;
    }
}
