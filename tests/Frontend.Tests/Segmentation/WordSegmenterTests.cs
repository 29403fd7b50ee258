using CsCheck;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Languages.Khmer;
using SapiVoices.Frontend.Segmentation;
using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Tests.Languages.Khmer;

namespace SapiVoices.Frontend.Tests.Segmentation;

internal sealed class WordSegmenterTests
{
    private static readonly LanguageCatalog Languages = new(DataFolder.BesideProgram);

    [TestCase("km", "គាត់|ចង់|ទិញ|សៀវភៅ|ថ្មី|មួយ")]
    [TestCase("km", "យើង|នឹង|ទៅ|លេង|សមុទ្រ")]
    [TestCase("th", "แมว|กิน|ปลา|อยู่|ใน|ครัว")]
    [TestCase("th", "เขา|ไป|หา|มเหสี")]
    public void SentenceFallsIntoItsWords(string code, string words) => Assert.That(Segment(code, words.Replace("|", "")), Is.EqualTo(words));

    [TestCase("km", "គាត់|ឈ្មោះ|ហ្សូហ្វ្រីឌូស្គី|មក|ពី|ភ្នំពេញ")]
    [TestCase("th", "เขา|ชื่อ|โซฟรีดอฟสกี้|มา|จาก|รัสเซีย")]
    public void InventedNameStaysWhole(string code, string words) => Assert.That(Segment(code, words.Replace("|", "")), Is.EqualTo(words));

    [TestCase("km", "ធំៗណាស់", "ធំ|ៗ|ណាស់")]
    [TestCase("th", "เดินช้าๆ", "เดิน|ช้า|ๆ")]
    public void RepetitionSignIsAWord(string code, string text, string expected) => Assert.That(Segment(code, text), Is.EqualTo(expected));

    [TestCase("ตา\u200Bกลม", "ตา\u200B|กลม")]
    [TestCase("ตาก\u200Bลม", "ตาก\u200B|ลม")]
    [TestCase("ประ\u200Bเทศ", "ประ\u200B|เทศ")]
    public void ZeroWidthSpaceAlwaysBreaks(string text, string expected) => Assert.That(Segment("th", text), Is.EqualTo(expected));

    [TestCase("km", "ខ្ញុំទៅផ្សារ", "ទៅផ្សារ", "ខ្ញុំ|ទៅផ្សារ")]
    [TestCase("th", "แมวกินปลาทุกวัน", "กินปลาทุกวัน", "แมว|กินปลาทุกวัน")]
    public void UsersWordIsKeptWhole(string code, string text, string headword, string expected) =>
        Assert.That(Segment(code, text, headword), Is.EqualTo(expected));

    [Test]
    public void UsersWordIsFoundInsideAnUnknownStretch() =>
        Assert.That(Segment("km", "ហ្សូហ្វ្រីឌូស្គី", "ឌូស្គី"), Does.EndWith("|ឌូស្គី"));

    [Test]
    public void UsersShortWordDoesNotBreakALongerOne() => Assert.That(Segment("th", "ตาดูตาราง", "ตา"), Is.EqualTo("ตา|ดู|ตาราง"));

    [Test]
    public void WordsCoverAnyRunAndNeverStartWithAMark() => KhmerCleaningTests.AnyRun.Array[3000].Sample(
        runs => Array.ForEach(runs, run =>
        {
            string text = KhmerCleaningTests.Clean("ក" + run.Replace("ៗ", "ៗក")).ToString();
            string[] words = Segment("km", text, "កា", "ក").Split('|');
            Assert.That(string.Concat(words), Is.EqualTo(text));
            Assert.That(words, Is.All.Matches<string>(word => word.Length > 0 && !KhmerScript.IsMark(word[0])), text);
        }),
        seed: KhmerCleaningTests.Seed, iter: 1, threads: 1);

    [Test]
    public void LongParagraphIsSegmentedLikeItsSentences()
    {
        string[] words = Segment("km", string.Concat(Enumerable.Repeat("ខ្ញុំទៅផ្សារ", 20_000))).Split('|');
        Assert.That(words.CountBy(word => word).Select(count => count.Value), Is.EqualTo(new[] { 20_000, 20_000, 20_000 }));
    }

    [Test]
    public void MissingModelIsNamed()
    {
        var segmenter = new WordSegmenter(new DataFolder(Path.Combine(Path.GetTempPath(), "no-such-voice")), KhmerCluster.UnbreakableEnd, KhmerScript.Repeat);
        Assert.That(() => segmenter.Segment("ទឹក", new WordList(), []), Throws.TypeOf<VoiceDataException>().With.Message.Contains(SegmentationWeights.FileName));
    }

    private static string Segment(string code, string text, params string[] userWords)
    {
        var ends = new List<int>();
        Languages.Find(code).Segment(text, new WordList(userWords), ends);
        return string.Join('|', ends.Prepend(0).Zip(ends, (start, end) => text[start..end]));
    }
}
