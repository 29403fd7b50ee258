namespace SapiVoices.Frontend.Tests.Normalization;

/// <summary>Tokens whose sense only their neighbours show.</summary>
internal sealed class SenseTests : SameReadingFixture
{
    [TestCase("mk", "траење 3:45", "траење три минути и четириесет и пет секунди")]
    [TestCase("mk", "времетраење 2:10", "времетраење две минути и десет секунди")]
    [TestCase("mk", "0:45 / 3:20", "четириесет и пет секунди / три минути и дваесет секунди")]
    [TestCase("en", "Duration 1:00", "Duration one minute")]
    [TestCase("en", "Length: 1:02:03", "Length one hour two minutes three seconds")]
    [TestCase("en", "Duration 1:30 hours", "Duration one hour thirty minutes")]
    [TestCase("en", "2:01 remaining", "two minutes one second remaining")]
    [TestCase("en", "9:00 / 10:30", "nine o'clock / ten thirty")]
    [TestCase("si", "කාලසීමාව 3:05", "කාලසීමාව මිනිත්තු තුනයි තත්පර පහ")]
    public void ADurationIsNoTimeOfDay(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase("en", "posted 5m ago", "posted five minutes ago")]
    [TestCase("en", "2h 34m remaining", "two hours thirty four minutes remaining")]
    [TestCase("en", "seen 40s ago", "seen forty seconds ago")]
    [TestCase("en", "1h30m", "one hour thirty minutes")]
    [TestCase("en", "5m long", "five meters long")]
    [TestCase("en", "5m people", "five M people")]
    [TestCase("en", "in his 40s", "in his forties")]
    [TestCase("en", "30s", "thirty S")]
    [TestCase("en", "4g of sugar", "four grams of sugar")]
    [TestCase("en", "500g", "five hundred grams")]
    [TestCase("si", "අපේ ගමට 4g නෑ", "අපේ ගමට 4G නෑ")]
    [TestCase("si", "3g සිග්නල් අඩුයි", "3G සිග්නල් අඩුයි")]
    public void ALetterIsAUnitOnlyOnEvidence(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase("si", "15gb", "15 GB")]
    [TestCase("si", "5 Kg", "5 kg")]
    [TestCase("mk", "3 гб", "3 ГБ")]
    [TestCase("mk", "100 ден", "сто денари")]
    [TestCase("mk", "21 ден", "дваесет и еден ден")]
    [TestCase("th", "ราคา 199.-", "ราคา หนึ่ง ร้อย เก้า สิบ เก้า บาท")]
    [TestCase("th", "เงินเข้า 2,000.00บ", "เงินเข้า สองพัน บาท")]
    [TestCase("th", "ค่าเข้า 100 บาท/คน", "ค่าเข้า หนึ่งร้อย บาท ต่อ คน")]
    public void AUnitIsKnownHoweverItIsTyped(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase("km", "ក្រុមយើងចាញ់ ០-៣", "ក្រុមយើងចាញ់ សូន្យ ទល់ បី")]
    [TestCase("th", "ทีมเราแพ้ 0-3", "ทีมเราแพ้ ศูนย์ ต่อ สาม")]
    [TestCase("th", "ผลบอล 1-2", "ผลบอล หนึ่ง ต่อ สอง")]
    [TestCase("th", "แพ้ 2-3 วัน", "แพ้ สอง ถึง สาม วัน")]
    [TestCase("th", "หน้า 1/5", "หน้า หนึ่ง ทับ ห้า")]
    [TestCase("th", "ร้านเปิด 9.00-18.00", "ร้านเปิด เก้า นาฬิกา ถึง สิบแปด นาฬิกา")]
    [TestCase("th", "1.50-2.25", "หนึ่งจุดห้าศูนย์ ถึง สองจุดสองห้า")]
    [TestCase("mk", "победи со 25:23", "победи со дваесет и пет спрема дваесет и три")]
    [TestCase("mk", "победи во 20:30", "победи во дваесет часот и триесет минути")]
    [TestCase("en", "page 1/5", "page one of five")]
    public void APairIsAScoreARangeOrALabel(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase("th", "บ้านเลขที่ 45 ม.3 ต.ท่าช้าง", "บ้านเลขที่ สี่สิบห้า หมู่ สาม ตำบล ท่าช้าง")]
    [TestCase("th", "12/6 ม.7 ต.ท่าทราย", "สิบสอง ทับ หก หมู่ เจ็ด ตำบล ท่าทราย")]
    [TestCase("th", "อ.ปากช่อง จ.นครราชสีมา", "อำเภอ ปากช่อง จังหวัด นครราชสีมา")]
    [TestCase("th", "ต.ริมใต้ อ.แม่ริม", "ตำบล ริมใต้ อำเภอ แม่ริม")]
    [TestCase("th", "บ้านเลขที่ 3/4 หมู่ 2", "บ้านเลขที่ สาม ทับ สี่ หมู่ สอง")]
    [TestCase("th", "ถนนยาว 500 ม.", "ถนนยาว ห้าร้อย เมตร")]
    public void ThaiAddressesAreExpanded(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase("en", "Mon 14 Dec", "Monday fourteenth of December")]
    [TestCase("en", "Tue 15 Dec", "Tuesday fifteenth of December")]
    [TestCase("en", "Fri 3:00 PM", "Friday three P M")]
    [TestCase("en", "Mon-Sat", "Monday to Saturday")]
    [TestCase("en", "the Sun 14 times", "the Sun fourteen times")]
    [TestCase("en", "14-Dec-2026", "December fourteenth twenty twenty six")]
    [TestCase("th", "จ. 14 ธ.ค.", "จันทร์ สิบสี่ ธันวาคม")]
    [TestCase("th", "เปิด จ.-ศ.", "เปิด จันทร์ ถึง ศุกร์")]
    [TestCase("th", "เปิดส.-อา.", "เปิด เสาร์ ถึง อาทิตย์")]
    [TestCase("th", "15 มค 2568", "15 มกราคม 2568")]
    [TestCase("th", "เจอกัน 3 เมย นะ", "เจอกัน 3 เมษายน นะ")]
    [TestCase("mk", "18 дек 2026", "18 декември 2026")]
    [TestCase("mk", "пон-пет", "понеделник до петок")]
    [TestCase("th", "จันทร์-ศุกร์", "จันทร์ ถึง ศุกร์")]
    [TestCase("mk", "28 мај - 3 јуни", "дваесет и осми мај до трети јуни")]
    public void WeekdaysAndMonthsNeedADate(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase("th", "จ. ไม่มีข้อถูก", "จอ ไม่มีข้อถูก")]
    [TestCase("th", "สมัครสอบ ก.พ. ปีนี้", "สมัครสอบ กอ พอ ปีนี้")]
    [TestCase("th", "ต่อ พรบ รถ", "ต่อ พอ รอ บอ รถ")]
    [TestCase("th", "ไป รพ ก่อน", "ไป โรงพยาบาล ก่อน")]
    [TestCase("th", "จองห้องพัก รร.ริมทะเล", "จองห้องพัก โรงแรม ริมทะเล")]
    [TestCase("th", "ครู รร.ริมทะเล", "ครู โรงเรียน ริมทะเล")]
    [TestCase("mk", "Св. Петка", "света Петка")]
    [TestCase("mk", "Св. Никола", "свети Никола")]
    [TestCase("mk", "Сл. весник", "Службен весник")]
    [TestCase("mk", "т.н. влада", "таканаречена влада")]
    [TestCase("mk", "т.н. „бомби“", "таканаречени бомби")]
    [TestCase("en", "No 2 of 2", "No, two of two")]
    [TestCase("en", "Subscribe No 1 of 3", "Subscribe No, one of three")]
    [TestCase("en", "No 2", "number two")]
    public void AnAbbreviationTakesTheSenseThatFits(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase("mk", "од 3 до 7 мај", "од трети до седми мај")]
    [TestCase("mk", "на 24 и 25 декември", "на дваесет и четврти и дваесет и петти декември")]
    [TestCase("mk", "1, 2 и 3 мај", "први, втори и трети мај")]
    [TestCase("mk", "сала 2, 3 мај", "сала два, трети мај")]
    [TestCase("mk", "II дел", "втор дел")]
    [TestCase("mk", "XIX и ХХ век", "деветнаесетти и дваесетти век")]
    [TestCase("mk", "10-годишнината", "десет годишнината")]
    [TestCase("mk", "раст од 1 отсто", "раст од еден отсто")]
    [TestCase("si", "2 පාරක්", "දෙ පාරක්")]
    [TestCase("si", "3 පාරක්", "තුන් පාරක්")]
    [TestCase("si", "90 දශකයේ", "අනූ දශකයේ")]
    [TestCase("si", "80 ගණන්වල", "අසූ ගණන්වල")]
    [TestCase("si", "2 සිට 4 දක්වා", "දෙකේ සිට හතර දක්වා")]
    public void ANumberTakesTheFormOfItsPhrase(string code, string text, string plain) => AssertSame(code, text, plain);
}
