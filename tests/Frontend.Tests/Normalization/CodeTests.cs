namespace SapiVoices.Frontend.Tests.Normalization;

/// <summary>Digits that are copied down, and the amounts that look like them.</summary>
internal sealed class CodeTests : SameReadingFixture
{
    [TestCase("en", "Your code is 482913", "Your code is four eight two nine one three")]
    [TestCase("en", "7315 is your OTP", "seven three one five is your OTP")]
    [TestCase("en", "code 482 913", "code four eight two nine one three")]
    [TestCase("en", "Account number 51207", "Account number five one two zero seven")]
    [TestCase("en", "Salem, OR 97301", "Salem OR nine seven three zero one")]
    [TestCase("en", "call 911", "call nine one one")]
    [TestCase("km", "លេខកូដរបស់អ្នកគឺ 482915", "លេខកូដរបស់អ្នកគឺ បួន ប្រាំបី ពីរ ប្រាំបួន មួយ ប្រាំ")]
    [TestCase("th", "รหัส OTP ของคุณคือ 482915", "รหัส OTP ของคุณคือ สี่ แปด สอง เก้า หนึ่ง ห้า")]
    [TestCase("th", "รหัสไปรษณีย์ 50200", "รหัสไปรษณีย์ ห้า ศูนย์ สอง ศูนย์ ศูนย์")]
    [TestCase("th", "จ.ชลบุรี 20000", "จังหวัดชลบุรี สอง ศูนย์ ศูนย์ ศูนย์ ศูนย์")]
    [TestCase("th", "แจ้งเหตุด่วน 191", "แจ้งเหตุด่วน หนึ่ง เก้า หนึ่ง")]
    [TestCase("th", "1 2345 67890 12 3", "1 2 3 4 5 6 7 8 9 0 1 2 3")]
    [TestCase("si", "200012345678", "2 0 0 0 1 2 3 4 5 6 7 8")]
    [TestCase("si", "912345678V", "9 1 2 3 4 5 6 7 8, V")]
    [TestCase("mk", "кодот е 4829", "кодот е четири осум два девет")]
    public void ACodeIsSaidDigitByDigit(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase("en", "0x800F", "zero X eight zero zero F")]
    [TestCase("en", "#FF8800", "hash F F eight eight zero zero")]
    [TestCase("en", "e49d129", "E four nine D one two nine")]
    [TestCase("en", "10:1A:2B:3C", "one zero one A two B three C")]
    public void HexadecimalIsSpelled(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase("en", "The code was written in 1998", "The code was written in nineteen ninety eight")]
    [TestCase("en", "The code has 1234 tests", "The code has one thousand two hundred thirty four tests")]
    [TestCase("en", "call 100 people", "call one hundred people")]
    [TestCase("en", "25000000000", "twenty five billion")]
    [TestCase("th", "เข้าบัญชี 15500 บาท", "เข้าบัญชี หนึ่งหมื่นห้าพันห้าร้อยบาท")]
    public void AnAmountNearACueStaysOne(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase("km", "មានសិស្សចំនួន០៣នាក់", "មានសិស្សចំនួនបីនាក់")]
    [TestCase("km", "ទិញម៉ូតូ០១គ្រឿង", "ទិញម៉ូតូមួយគ្រឿង")]
    [TestCase("km", "ជួបគ្នាម៉ោង០៨ព្រឹក", "ជួបគ្នាម៉ោងប្រាំបីព្រឹក")]
    [TestCase("km", "០៣-០៥ ថ្ងៃ", "បី ទៅ ប្រាំ ថ្ងៃ")]
    [TestCase("si", "දින 03ක්", "දින තුනක්")]
    [TestCase("si", "මාස 06 කට", "මාස හයකට")]
    [TestCase("si", "කොළඹ 07", "කොළඹ හත")]
    public void APaddedCountIsACount(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase("en", "07", "zero seven")]
    [TestCase("en", "code 07", "code zero seven")]
    [TestCase("en", "agent 007", "agent zero zero seven")]
    public void OtherLeadingZerosAreSaid(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase("th", "ตลกมาก 555", "ตลกมาก ห้า ห้า ห้า")]
    [TestCase("th", "ลืมอีกแล้ว5555", "ลืมอีกแล้ว ห้า ห้า ห้า ห้า")]
    [TestCase("th", "555+ จริงด้วย", "ห้า ห้า ห้า จริงด้วย")]
    [TestCase("th", "ขำไม่ไหว 5555555", "ขำไม่ไหว ห้า ห้า ห้า")]
    [TestCase("th", "จริงเหรอ55", "จริงเหรอ ห้า ห้า")]
    [TestCase("th", "555 บาท", "ห้าร้อยห้าสิบห้าบาท")]
    [TestCase("th", "ราคา 555", "ราคาห้าร้อยห้าสิบห้า")]
    [TestCase("th", "อายุ 55", "อายุห้าสิบห้า")]
    [TestCase("th", "เหนื่อย 555 วันนี้", "เหนื่อย ห้า ห้า ห้า วันนี้")]
    public void ThaiFivesAreLaughterUnlessTheyCount(string code, string text, string plain) => AssertSame(code, text, plain);
}
