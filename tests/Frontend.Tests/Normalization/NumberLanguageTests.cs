namespace SapiVoices.Frontend.Tests.Normalization;

internal sealed class NumberLanguageTests : SameReadingFixture
{
    [TestCase("mk", "She was 25 years old in 1984.", "She was twenty five years old in nineteen eighty four.")]
    [TestCase("mk", "Music from the 1990s", "Music from the nineteen nineties")]
    [TestCase("si", "We finished 2nd in the race", "We finished second in the race")]
    [TestCase("si", "Battery is at 85% and charging", "Battery is at eighty five percent and charging")]
    [TestCase("th", "5 items & more", "five items and more")]
    [TestCase("km", "Mon 14 Dec", "Monday fourteenth of December")]
    [TestCase("mk", "Имам 3. Page 3. Имам 3.", "Имам три. Page three. Имам три.")]
    [TestCase("th", "ข้อความ 3 of 10", "ข้อความ three of ten")]
    [TestCase("mk", "за M&S и", "за M and S и")]
    public void EnglishWordsMakeNumbersEnglish(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase("th", "ใช้ Windows 11 อยู่", "ใช้ Windows สิบเอ็ด อยู่")]
    [TestCase("th", "ดู Game of Thrones 3 ตอน", "ดู Game of Thrones สาม ตอน")]
    [TestCase("mk", "5 km", "пет километри")]
    [TestCase("si", "Rs. 5", "රුපියල් පහ")]
    [TestCase("mk", "mp3", "MP три")]
    public void ANameOrAUnitDoesNot(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase(NumberLanguage.Voice, "mk", "Page 3", "Page три")]
    [TestCase(NumberLanguage.English, "mk", "имам $3 & -2", "имам three dollars и minus two")]
    [TestCase(NumberLanguage.English, "th", "๗", "seven")]
    [TestCase(NumberLanguage.English, "si", "රු. 5", "රුපියල් five")]
    public void TheSettingOverrulesTheSentence(NumberLanguage numbers, string code, string text, string plain) =>
        AssertSame(code, text, plain, new ReadingOptions { Numbers = numbers });

    [TestCase("mk", "page три")]
    [TestCase("th", "page three")]
    public void AFragmentChoosesOnlyByNamingAnotherLanguage(string named, string words) =>
        Assert.That(TextOf(Analyze("th", new Fragment("Page 3") { Language = named })), Is.EqualTo(words));
}
