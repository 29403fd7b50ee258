namespace SapiVoices.Frontend.Tests.Normalization;

/// <summary>Final one, the Buddhist era, and abbreviations in unspaced text.</summary>
public class ThaiNumberTests
{
    [TestCase("301000000", "สาม ร้อย เอ็ด ล้าน")]
    [TestCase("3.25", "สาม จุด สอง ห้า")]
    [TestCase("๒๑", "ยี่สิบ เอ็ด")]
    [TestCase("ราคา๙.๕๐บาทเอง", "ราคา เก้า บาท ห้า สิบ สตางค์ เอง")]
    [TestCase("1/3", "เศษ หนึ่ง ส่วน สาม")]
    [TestCase("9/12", "เก้า ทับ สิบ สอง")]
    public void ReadsNumbers(string text, string words) =>
        Assert.That(Spoken.Of("th", text), Is.EqualTo(words));

    [TestCase("7 บาท", "เจ็ด บาท")]
    [TestCase("4.0", "สี่ จุด ศูนย์")]
    public void SaysALoneAmountAsItIsWritten(string text, string words) =>
        Assert.That(Spoken.Of("th", text), Is.EqualTo(words));

    [TestCase("1/5/2500", "หนึ่ง พฤษภาคม พุทธศักราช สอง พัน ห้า ร้อย")]
    [TestCase("5 ม.ค.", "ห้า มกราคม")]
    [TestCase("9.00 น. พ.ศ.๒", "เก้า นาฬิกา พุทธศักราช สอง")]
    [TestCase("5 ก.ม.", "ห้า กิโลเมตร")]
    [TestCase("5 ม.", "ห้า เมตร")]
    [TestCase("9.00-10.05 น.", "เก้า นาฬิกา ถึง สิบ นาฬิกา ห้า นาที")]
    public void ReadsDatesAndTimes(string text, string words) =>
        Assert.That(Spoken.Of("th", text), Is.EqualTo(words));

    [TestCase("พ.ศ.๒", "พุทธศักราช สอง")]
    [TestCase("กรุงเทพฯ", "กรุงเทพ มหานคร")]
    [TestCase("5ม.ค.พ.ศ.9", "ห้า มกราคม พุทธศักราช เก้า")]
    [TestCase("ก.พ.ร.", "กอ พอ รอ")]
    [TestCase("ผม.", "ผม.")]
    [TestCase("สวทช.", "สอ วอ ทอ ชอ")]
    [TestCase("ดูที่example.comนะ", "ดูที่ example ดอต com นะ")]
    public void ExpandsAbbreviations(string text, string words) =>
        Assert.That(Spoken.Of("th", text), Is.EqualTo(words));
}
