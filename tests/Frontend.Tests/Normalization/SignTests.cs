namespace SapiVoices.Frontend.Tests.Normalization;

/// <summary>Marks that carry the meaning, and the same marks in prose.</summary>
internal sealed class SignTests : SameReadingFixture
{
    [TestCase("en", "x != y", "x not equals y")]
    [TestCase("en", "count != 0", "count not equals zero")]
    [TestCase("en", "a <= b", "a less than or equal to b")]
    [TestCase("en", "x - y = z", "x minus y equals z")]
    [TestCase("en", "total = price - tax", "total equals price minus tax")]
    [TestCase("en", "x = -y", "x equals minus y")]
    [TestCase("en", "n-1", "n minus one")]
    [TestCase("en", "10 - 3 + 2", "ten minus three plus two")]
    [TestCase("en", "x² + y²", "x squared plus y squared")]
    [TestCase("en", "x^n", "x to the power n")]
    [TestCase("en", "10⁻³", "ten to the power minus three")]
    [TestCase("en", "2*(a+b)", "two star left paren a plus b right paren")]
    [TestCase("en", "a || b", "a bar bar b")]
    [TestCase("en", "~5 km", "about five kilometers")]
    [TestCase("en", "rm -rf", "rm hyphen rf")]
    [TestCase("en", "grade A-", "grade A minus")]
    [TestCase("th", "ก != ข", "ก ไม่เท่ากับ ข")]
    [TestCase("en", "5'10\"", "five foot ten")]
    [TestCase("th", "ดี #สงกรานต์", "ดี แฮชแท็ก สงกรานต์")]
    [TestCase("en", "2x²", "two X squared")]
    [TestCase("en", "5 - x", "five minus x")]
    [TestCase("en", "f(x) - g(x)", "f x minus g x")]
    public void AnOperatorIsSaid(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase("en", "=A1-B1", "equals A one minus B one")]
    [TestCase("en", "=$B$12", "equals dollar B dollar twelve")]
    [TestCase("en", "=C$2", "equals C dollar two")]
    [TestCase("en", "=SUM(A1:B9)", "equals SUM A one to B nine")]
    [TestCase("en", "fee = US$5", "fee equals five dollars")]
    [TestCase("en", "Sheet1!$A$1", "Sheet one dollar A dollar one")]
    public void ACellIsNoPrice(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase("en", "Ctrl+,", "Ctrl plus comma")]
    [TestCase("en", "Ctrl+Shift+;", "Ctrl plus Shift plus semicolon")]
    [TestCase("en", "Ctrl+[", "Ctrl plus left bracket")]
    [TestCase("en", "Ctrl+\\", "Ctrl plus backslash")]
    [TestCase("en", "Alt + .", "Alt plus dot")]
    [TestCase("en", "Zoom out Ctrl+-", "Zoom out Ctrl plus minus")]
    public void AShortcutKeepsItsKey(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase("en", "Wait - is it a - no (maybe)", "Wait is it a no maybe")]
    [TestCase("en", "mode=read-only", "mode equals read only")]
    [TestCase("en", "Home | About", "Home About")]
    [TestCase("en", "Stop! Go", "Stop Go")]
    [TestCase("en", "C++, Go", "C plus plus Go")]
    public void ProseKeepsItsMarksSilent(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase("en", "Ⓢⓐⓛⓔ today", "Sale today")]
    [TestCase("en", "🅻🅸🆅🅴 now", "LIVE now")]
    public void EnclosedLettersMakeWords(string code, string text, string plain) => AssertSame(code, text, plain);

    [TestCase("km", "សូមដើរបន្តិចម្ដងៗ", "សូមដើរបន្តិចម្ដង បន្តិចម្ដង")]
    [TestCase("km", "មួយថ្ងៃៗគាត់លក់បានច្រើន", "មួយថ្ងៃ មួយថ្ងៃ គាត់លក់បានច្រើន")]
    [TestCase("km", "ខ្យល់បក់ខ្លាំងឡើងៗ", "ខ្យល់បក់ខ្លាំងឡើង ខ្លាំងឡើង")]
    [TestCase("km", "ចូលម្ដងមួយៗ", "ចូលម្ដងមួយ ម្ដងមួយ")]
    [TestCase("km", "ផ្ទះធំៗ", "ផ្ទះធំ ធំ")]
    public void TheKhmerRepetitionSignRepeatsAPhrase(string code, string text, string plain) => AssertSame(code, text, plain);
}
