using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Tests.Normalization;

/// <summary>The normalizer as the pipeline calls it.</summary>
public class NumbersInTextTests
{
    private static readonly LanguageCatalog Languages = new(DataFolder.BesideProgram);
    private static readonly TextAnalyzer Analyzer = new(Languages, Path.Combine(TestContext.CurrentContext.WorkDirectory, "no-user-words"), null);

    [TestCase("th", "เกิดในพ.ศ.๒๑", "เกิด ใน พุทธศักราช ยี่สิบ เอ็ด")]
    [TestCase("th", "ของพ.ร.บ.นี้", "ของ พระราชบัญญัติ นี้")]
    [TestCase("th", "ยาวห้าเมตร.", "ยาว ห้า เมตร")]
    [TestCase("th", "ท\u0E4D\u0E32 3 ข้อฯลฯ", "ทำ สาม ข้อ และ อื่น อื่น")]
    [TestCase("km", "នៅគ.ស.៥", "នៅ គ្រិស្តសករាជ ប្រាំ")]
    [TestCase("th", "นี่คือชีวิต. น่าชื่นชม.", "นี่ คือ ชีวิต น่า ชื่นชม")]
    [TestCase("th", "ไปจ.ตาก", "ไป จังหวัด ตาก")]
    [TestCase("th", "ไปรพ.ใกล้บ้าน", "ไป โรงพยาบาล ใกล้ บ้าน")]
    [TestCase("km", "ឆ្មា។ល។", "ឆ្មា ជាដើម")]
    [TestCase("si", "ප\u0DD9.ව. 7.05 ට", "පෙරවරු හතයි පහට")]
    [TestCase("si", "න\u0DD9\u0DCF. 8", "නොම්මර අට")]
    [TestCase("mk", "Ⅳ век", "четврти век")]
    public void FindsAbbreviationsHoweverTheyAreTyped(string code, string text, string words)
    {
        var spoken = Analyzer.Analyze([new Fragment(text)], Languages.Find(code), ReadingOptions.Default).SelectMany(phrase => phrase.Items).OfType<Word>();

        Assert.That(string.Concat(spoken.Select(word => word.Text)), Is.EqualTo(words.Replace(" ", "", StringComparison.Ordinal)));
    }
}
