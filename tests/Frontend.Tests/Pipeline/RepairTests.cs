namespace SapiVoices.Frontend.Tests.Pipeline;

/// <summary>A bar stands for a zero-width space.</summary>
internal sealed class RepairTests : AnalyzerFixture
{
    private static readonly LanguageSet Written = new();

    [TestCase("ខ្ញុំ|រៀ|ន|ភាសា|ខ្មែ|រ", "ខ្ញុំរៀនភាសាខ្មែរ")]
    [TestCase("ម្ដាយ|ទៅ|ផ្សា|រ|ពេ|ល|ព្រឹក", "ម្ដាយទៅផ្សារពេលព្រឹក")]
    [TestCase("បង|បើក|ហ្វេ|ស|ប៊ុ|ក", "បងបើកហ្វេសប៊ុក")]
    [TestCase("ថ្ងៃនេះ|ក្ដៅ|ណា||ស់", "ថ្ងៃនេះក្ដៅណាស់")]
    [TestCase("េទៅផ្ទះ", "ទៅផ្ទះ")]
    [TestCase("ភាសាែខ្មរ", "ភាសាខ្មែរ")]
    [TestCase("្របេទសកម្ពុជា", "ប្រទេសកម្ពុជា")]
    [TestCase("េគបានេទៅសាលាេរៀន", "គេបានទៅសាលារៀន")]
    [TestCase("ថ្ងៃេនះ", "ថ្ងៃនេះ")]
    [TestCase("រង់ចាំរយ:ពេលបីថ្ងៃ", "រង់ចាំរយៈពេលបីថ្ងៃ")]
    [TestCase("គណ:កម្មការបានប្រជុំ", "គណៈកម្មការបានប្រជុំ")]
    [TestCase("ទិញសម្ភារ:សិក្សា", "ទិញសម្ភារៈសិក្សា")]
    [TestCase("ខែកុម្ភ: ឆ្នាំ", "ខែកុម្ភៈ ឆ្នាំ")]
    [TestCase("ផ្ញើតាមរយះទូរស័ព្ទ", "ផ្ញើតាមរយៈទូរស័ព្ទ")]
    [TestCase("ភ្នំពេញៈ ថ្ងៃនេះមានភ្លៀង", "ភ្នំពេញ៖ ថ្ងៃនេះមានភ្លៀង")]
    [TestCase("ទីតាំងៈ សាលារៀន", "ទីតាំង៖ សាលារៀន")]
    [TestCase("ចំនួនៈ ប្រាំ", "ចំនួន៖ ប្រាំ")]
    [TestCase("ភេទៈ ប្រុស", "ភេទ៖ ប្រុស")]
    [TestCase("ម៉ោង ៧ៈ៣០ ព្រឹក", "ម៉ោង ៧:៣០ ព្រឹក")]
    public void Khmer(string typed, string meant) => AssertReadAlike("km", typed, meant);

    [TestCase("ผู ้ใช ้ต ้องกรอกข ้อมูล", "ผู้ใช้ต้องกรอกข้อมูล")]
    [TestCase("เป ิดหน ้าต ่างใหม ่", "เปิดหน้าต่างใหม่")]
    [TestCase("ซื้อน ้าดื่ม", "ซื้อน้ำดื่ม")]
    [TestCase("ส านักงาน", "สำนักงาน")]
    [TestCase("ข้ อมูลเป็ นของเรา", "ข้อมูลเป็นของเรา")]
    [TestCase("กำรท ำงำน", "การทำงาน")]
    [TestCase("ขอ้มลูสว่นตวั", "ข้อมูลส่วนตัว")]
    [TestCase("เปน็ผูใ้หญ่", "เป็นผู้ใหญ่")]
    [TestCase("วนันี้ฝนตก", "วันนี้ฝนตก")]
    [TestCase("เรือ่งนี้", "เรื่องนี้")]
    [TestCase("ดีมากก", "ดีมาก")]
    [TestCase("ดีมากกๆ", "ดีมากๆ")]
    [TestCase("ดีมากกกๆ", "ดีมากๆ")]
    [TestCase("ทุกวันนี้ยังงงๆ", "ทุกวันนี้ยัง งงๆ")]
    [TestCase("ใช่เลยย", "ใช่เลย")]
    [TestCase("ขอบคุณคร้าบบ", "ขอบคุณคร้าบ")]
    [TestCase("ดีมากกกกค่ะ", "ดีมากค่ะ")]
    [TestCase("ตอนนี้อยุ่บ้าน", "ตอนนี้อยู่บ้าน")]
    [TestCase("ไม่รุ้ว่าเปนอะไร", "ไม่รู้ว่าเป็นอะไร")]
    [TestCase("รอแปป", "รอแป๊บ")]
    [TestCase("ก้อยากกกไปอยุ่ดี", "ก็อยากไปอยู่ดี")]
    public void Thai(string typed, string meant) => AssertReadAlike("th", typed, meant);

    [TestCase("රැපියල්", "රුපියල්")]
    [TestCase("අවුරැදු", "අවුරුදු")]
    [TestCase("රෑපවාහිනී", "රූපවාහිනී")]
    [TestCase("සිoහල", "සිංහල")]
    [TestCase("ල0කාව", "ලංකාව")]
    [TestCase("මුඵ", "මුළු")]
    [TestCase("ඹබ", "ඔබ")]
    [TestCase("මෙි", "මේ")]
    public void Sinhala(string typed, string meant) => AssertReadAlike("si", typed, meant);

    [TestCase("si", "uu f.or hkjd", "මම ගෙදර යනවා")]
    [TestCase("si", "Y%S ,xldj", "ශ්\u200Dරී ලංකාව")]
    [TestCase("mk", "Na{ata dr`ava", "Нашата држава")]
    [TestCase("km", "RBHraCaNacRkkm<úCa", "ព្រះរាជាណាចក្រកម្ពុជា")]
    public void OldFont(string code, string typed, string meant) => AssertReadAlike(code, typed, meant);

    [TestCase("km", "ខ្ញុំ|ទៅ|ផ្សារ")]
    [TestCase("km", "សារ: សួស្តី ប្រភព:ក្រសួង")]
    [TestCase("km", "លោក រតនៈ មានលក្ខណៈ ល្អ នៅស្រះ")]
    [TestCase("th", "ระบบบน ถนนนนทบุรี เออออ ผกก. กกต")]
    [TestCase("th", "สระ า และ สระ เ กับ คุณน้า ได้ รับ ก้อนหิน เทอม")]
    [TestCase("th", "ว่ามีคนค้ำไหม")]
    [TestCase("si", "රැකියා රැස්වීම වැරැද්ද ට්\u200Dරැක්ටර් ඵල අඹ")]
    [TestCase("si", "Open the file menu {0} in C:\\Temp")]
    [TestCase("mk", "if (a[i] > 0) { return x; }")]
    public void GoodTextIsLeftAlone(string code, string text)
    {
        var log = new Stages.StageLog();
        text = text.Replace('|', '\u200B');
        _ = Analyzer.Analyze([new Fragment(text)], Languages.Find(code), ReadingOptions.Default, log: log).ToList();
        Assert.That(log.Stages.Single(stage => stage.Stage == "repair").Items, Is.EqualTo(new[] { text }));
    }

    [TestCase("th", "ไป ส านัก ดีมากก นะ", "ไป|ส านัก|ดี|มากก|นะ")]
    [TestCase("si", "uu f.or hkjd", "uu|f.or|hkjd")]
    public void RepairedWordsKeepTheirSpans(string code, string text, string expected) => Assert.That(
        WordsOf(Analyze(code, text)).Select(word => text[word.Source.Start..word.Source.End]), Is.EqualTo(expected.Split('|')));

    [Test]
    public void SpelledTextIsNotRepaired() =>
        Assert.That(TextOf(Analyze("th", Spelled("มากก"))), Is.Not.EqualTo(TextOf(Analyze("th", Spelled("มาก")))));

    [Test]
    public void DocumentsLoseTheirDamageButKeepTheirSpelling() =>
        Assert.That(Written.Find("th").Repair("ส านักงานน\uF70B\u0E4Dารุ้สึกไกลมากก"), Is.EqualTo("สำนักงานน้ำรุ้สึกไกลมากก"));

    private void AssertReadAlike(string code, string typed, string meant)
    {
        var (repaired, plain) = (Analyze(code, typed.Replace('|', '\u200B')), Analyze(code, meant));
        Assert.That(Outline(repaired), Is.EqualTo(Outline(plain)));
        Assert.That(IpaOf(repaired), Is.EqualTo(IpaOf(plain)));
    }
}
