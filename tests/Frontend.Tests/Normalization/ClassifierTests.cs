namespace SapiVoices.Frontend.Tests.Normalization;

/// <summary>What the shared recognisers take each token for, shown in English.</summary>
public class ClassifierTests
{
    [TestCase("1,204.05", "one thousand two hundred four point zero five")]
    [TestCase("1000000000000000", "one quadrillion")]
    [TestCase("007", "zero zero seven")]
    [TestCase("(.5)", "( zero point five )")]
    [TestCase("\u22127", "minus seven")]
    [TestCase("1,2,3", "one , two , three")]
    [TestCase("22nd", "twenty second")]
    [TestCase("3/4", "three quarters")]
    [TestCase("24/7", "twenty four over seven")]
    [TestCase("2 1/2", "two and one half")]
    [TestCase("1½", "one and one half")]
    [TestCase("11\u20442", "one and one half")]
    [TestCase("10²", "ten to the power two")]
    [TestCase("2.5E-3", "two point five times ten to the power minus three")]
    public void ReadsNumbers(string text, string words) =>
        Assert.That(Spoken.Of("en", text), Is.EqualTo(words));

    [TestCase("70\u201390%", "seventy to ninety percent")]
    [TestCase("5%-10%", "five percent to ten percent")]
    [TestCase("1950-53", "nineteen fifty to fifty three")]
    [TestCase("3-1", "three to one")]
    [TestCase("5-3=2", "five minus three = two")]
    [TestCase("16:9", "sixteen to nine")]
    [TestCase("4x3", "four by three")]
    public void ReadsNumbersThatASignJoins(string text, string words) =>
        Assert.That(Spoken.Of("en", text), Is.EqualTo(words));

    [TestCase("2024-02-29", "February twenty ninth twenty twenty four")]
    [TestCase("3/4/1905", "March fourth nineteen oh five")]
    [TestCase("25/12/2001", "December twenty fifth two thousand one")]
    [TestCase("May 5, 1984", "May fifth , nineteen eighty four")]
    [TestCase("the 1990s", "the nineteen nineties")]
    [TestCase("9:05", "nine oh five")]
    [TestCase("9:00-11:30", "nine o'clock to eleven thirty")]
    [TestCase("47:15", "forty seven , fifteen")]
    public void ReadsDatesAndTimes(string text, string words) =>
        Assert.That(Spoken.Of("en", text), Is.EqualTo(words));

    [TestCase("$1", "one dollar")]
    [TestCase("$2.01", "two dollars and one cent")]
    [TestCase("$0.50", "fifty cents")]
    [TestCase("-£3m", "minus three million pounds")]
    [TestCase("$1.5 billion", "one point five billion dollars")]
    [TestCase("5 $10", "five ten dollars")]
    [TestCase("1 km", "one kilometer")]
    [TestCase("5 MB/s", "five megabytes per second")]
    [TestCase("-3℃", "minus three degrees Celsius")]
    [TestCase("2 m²", "two square meters")]
    [TestCase("2 men", "two men")]
    public void ReadsMoneyAndUnits(string text, string words) =>
        Assert.That(Spoken.Of("en", text), Is.EqualTo(words));

    [TestCase("+1 (555) 010-4567", "plus one , five five five , zero one zero , four five six seven")]
    [TestCase("v1.10", "<v> one dot ten")]
    [TestCase("10.0.19045", "ten dot zero dot one nine zero four five")]
    [TestCase("1.2.10", "one dot two dot ten")]
    [TestCase("mp3", "<mp> three")]
    [TestCase("A4", "<A> four")]
    [TestCase("i5-750", "<i> five , seven hundred fifty")]
    [TestCase("3D", "three <D>")]
    [TestCase("COVID-19", "COVID nineteen")]
    public void ReadsCodes(string text, string words) =>
        Assert.That(Spoken.Of("en", text), Is.EqualTo(words));

    [TestCase("Part I", "Part one")]
    [TestCase("Henry VIII", "Henry the eighth")]
    [TestCase("XIV", "fourteen")]
    [TestCase("MCMXC", "one thousand nine hundred ninety")]
    [TestCase("the part I like", "the part I like")]
    [TestCase("I MIX a CD in XL", "I MIX a CD in XL")]
    [TestCase("IIII", "IIII")]
    public void ReadsRomanNumeralsButNotWords(string text, string words) =>
        Assert.That(Spoken.Of("en", text), Is.EqualTo(words));

    [TestCase("Mr. Li", "mister Li")]
    [TestCase("e.g. this", "for example this")]
    [TestCase("pens etc. Then", "pens et cetera ¶ Then")]
    [TestCase("U.S.A. Then", "<U> <S> <A> ¶ Then")]
    [TestCase("J. Doe", "<J> Doe")]
    [TestCase("No. 5", "number five")]
    [TestCase("No. Never.", "No. Never.")]
    public void TellsWhichDotsMayEndASentence(string text, string words) =>
        Assert.That(Spoken.Of("en", text), Is.EqualTo(words));

    [TestCase("https://example.org/a_b.", "<https> <:> slash slash example dot org slash <a> <_> <b> .")]
    [TestCase("me@example.co.uk", "me at example dot co dot <uk>")]
    [TestCase("C:\\Temp\\log1.txt", "<C> <:> <\\> Temp <\\> log one dot <txt>")]
    [TestCase("/home/me", "slash home slash me")]
    [TestCase("and/or", "and/or")]
    [TestCase("end.Next", "end.Next")]
    public void NamesEverySymbolOfAnAddress(string text, string words) =>
        Assert.That(Spoken.Of("en", text), Is.EqualTo(words));

    [TestCase("date_dmy", "1/2/2003", "February first two thousand three")]
    [TestCase("date_mdy", "1/2/2003", "January second two thousand three")]
    [TestCase("date_ymd", "11.10.12", "October twelfth eleven")]
    [TestCase("date_my", "4/1999", "April nineteen ninety nine")]
    [TestCase("date", "19991231", "December thirty first nineteen ninety nine")]
    [TestCase("date_year", "1900", "nineteen hundred")]
    [TestCase("date_dmy", "77", "seventy seven")]
    [TestCase("number_digit", "120", "one two zero")]
    [TestCase("number_cardinal", "007", "seven")]
    [TestCase("number_decimal", "9.30", "nine point three zero")]
    [TestCase("number_fraction", "3/16", "three sixteenths")]
    [TestCase("cardinal", "MIX", "one thousand nine")]
    [TestCase("ordinal", "21", "twenty first")]
    [TestCase("phone_number", "55 12", "five five , one two")]
    [TestCase("time", "9.30", "nine thirty")]
    [TestCase("currency", "$34.90", "thirty four dollars and ninety cents")]
    [TestCase("web_url", "news/today", "news slash today")]
    [TestCase("e-mail_address", "me@home", "me at home")]
    [TestCase("unheard-of", "12", "twelve")]
    public void HonoursHints(string hint, string text, string words) =>
        Assert.That(Spoken.Of("en", text, hint), Is.EqualTo(words));

    [TestCase("1,250", "one two five zero")]
    [TestCase("-12.5 kg", "minus one two point five kilograms")]
    public void ReadsDigitsOneByOneOnRequest(string text, string words) =>
        Assert.That(Spoken.Of("en", text, options: new ReadingOptions { DigitsOneByOne = true }), Is.EqualTo(words));
}
