namespace SapiVoices.Frontend.Tests.Normalization;

/// <summary>Both conventions of separators, and zero-width spaces.</summary>
public class KhmerNumberTests
{
    [TestCase("២៦", "ម្ភៃ ប្រាំមួយ")]
    [TestCase("380.000", "បី សែន ប្រាំបី ម៉ឺន")]
    [TestCase("380,000", "បី សែន ប្រាំបី ម៉ឺន")]
    [TestCase("៣០\u00A0០០០៛", "បី ម៉ឺន រៀល")]
    [TestCase("7,25", "ប្រាំពិល ក្បៀស ម្ភៃ ប្រាំ")]
    [TestCase("$2\u200Bពាន់\u200Bលាន", "ពីរ ពាន់ លាន ដុល្លារ")]
    [TestCase("១\u200B២", "មួយ \u200B ពីរ")]
    [TestCase("៥ ម", "ប្រាំ ម៉ែត្រ")]
    [TestCase("៥ មុខ", "ប្រាំ មុខ")]
    public void ReadsNumbers(string text, string words) =>
        Assert.That(Spoken.Of("km", text), Is.EqualTo(words));

    [TestCase("៧:៣០", "ម៉ោង ប្រាំពិល និង សាមសិប នាទី")]
    [TestCase("ម៉ោង ៧\u200B:\u200B៣០ នាទី", "ម៉ោង ប្រាំពិល និង សាមសិប នាទី")]
    [TestCase("ថ្ងៃទី០៩", "ថ្ងៃទី ប្រាំបួន")]
    public void SaysNoWordTwice(string text, string words) =>
        Assert.That(Spoken.Of("km", text), Is.EqualTo(words));

    [TestCase("។ល។", "ជាដើម")]
    [TestCase("គ.ស ៥", "គ្រិស្តសករាជ ប្រាំ")]
    public void ExpandsAbbreviations(string text, string words) =>
        Assert.That(Spoken.Of("km", text), Is.EqualTo(words));
}
