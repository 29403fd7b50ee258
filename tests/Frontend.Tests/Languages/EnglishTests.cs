using SapiVoices.Frontend.Languages.English;

namespace SapiVoices.Frontend.Tests.Languages;

internal sealed class EnglishTests() : SpacedLanguageTests("en", "abcdefghijklmnopqrstuvwxyzaeioustABCEISTUXéñßŁ", "'\u0301\u00AD")
{
    [TestCase("computer", "kəm.ˈpju.tɚ")]
    [TestCase("extra", "ˈɛk.stɹə")]
    [TestCase("singer", "ˈsɪŋ.ɚ")]
    [TestCase("engineer", "ɛn.dʒə.ˈnɪɹ")]
    public void DictionaryWordsHaveSyllablesAndStress(string word, string expected) => Assert.That(Say(word, Syllables), Is.EqualTo(expected));

    [TestCase("blick", "blɪk")]
    [TestCase("snope", "snoʊp")]
    [TestCase("phrantic", "fɹæntɪk")]
    [TestCase("screenreader", "skɹinɹidɚ")]
    [TestCase("unmuted", "ʌnmjutɪd")]
    [TestCase("checkboxes", "tʃɛkbɑksɪz")]
    public void UnlistedWordsAreReadAsEnglish(string word, string expected) => Assert.That(Say(word, Phones), Is.EqualTo(expected));

    [TestCase("cat's", "kæts")]
    [TestCase("Google’s", "ɡuɡəlz")]
    [TestCase("Firefox's", "faɪɚfɑksɪz")]
    [TestCase("don't", "doʊnt")]
    [TestCase("it's", "ɪts")]
    [TestCase("laptop'll", "læptɑpəl")]
    [TestCase("PDFs", "pidiɛfs")]
    public void EndingsFollowTheLastSound(string word, string expected) => Assert.That(Say(word, Phones), Is.EqualTo(expected));

    [TestCase("USB", "juɛsbi")]
    [TestCase("NVDA", "ɛnvidieɪ")]
    [TestCase("nvda", "ɛnvidieɪ")]
    [TestCase("HDMI", "eɪtʃdiɛmaɪ")]
    [TestCase("txt", "tiɛksti")]
    [TestCase("asdfghjk", "eɪɛsdiɛfdʒieɪtʃdʒeɪkeɪ")]
    [TestCase("US", "juɛs")]
    [TestCase("NASA", "næsə")]
    [TestCase("FILE", "faɪl")]
    [TestCase("NO", "noʊ")]
    [TestCase("CONTACT US", "kɑntækt ʌs")]
    public void AcronymsAreSpelledButShoutedWordsAreNot(string text, string expected) => Assert.That(Say(text, Phones), Is.EqualTo(expected));

    [TestCase("Ctrl", "kəntɹoʊl")]
    [TestCase("WiFi", "waɪfaɪ")]
    [TestCase("YouTube", "jutub")]
    public void ComputerWordsAreKnown(string word, string expected) => Assert.That(Say(word, Phones), Is.EqualTo(expected));

    [TestCase("fileName", "file Name")]
    [TestCase("XMLHttpRequest", "XML Http Request")]
    [TestCase("openURLsNow", "open URLs Now")]
    [TestCase("McDonald", "McDonald")]
    public void CamelCaseIsDivided(string text, string expected) =>
        Assert.That(Words(text).Select(word => text.Substring(word.Source.Start, word.Source.Length)), Is.EqualTo(expected.Split(' ')));

    [TestCase("café")]
    [TestCase("cafe\u0301")]
    public void AccentsAreDropped(string typed) => Assert.That(Clean(typed), Is.EqualTo("cafe"));

    [TestCase("the file", "ðə ˈfaɪl")]
    [TestCase("the end", "ði ˈɛnd")]
    [TestCase("a file", "ə ˈfaɪl")]
    [TestCase("drive A failed", "ˈdɹaɪv ˈeɪ ˈfeɪld")]
    [TestCase("go to", "ˈɡoʊ ˈtu")]
    [TestCase("to record", "tə ɹɪ.ˈkɔɹd")]
    [TestCase("new record", "ˈnu ˈɹɛ.kɚd")]
    [TestCase("was read", "wəz ˈɹɛd")]
    public void NeighboursChooseWeakFormsAndHomographs(string text, string expected) => Assert.That(Say(text, Syllables), Is.EqualTo(expected));

    [TestCase("words.tsv", 1)]
    [TestCase("homographs.tsv", 2)]
    public void OurOwnReadingsUseEnglishPhones(string table, int column)
    {
        var symbols = Language.Data.ReadTable(table).Where(row => row.Length > column).SelectMany(row => row[column].Split(' '));
        Assert.That(symbols.Select(symbol => symbol.TrimStart('ˈ', 'ˌ')).Distinct(), Is.SubsetOf(PhoneSet()));
    }

    [TestCase("")]
    [TestCase("zzzzzz")]
    [TestCase("compute'r")]
    [TestCase("ж")]
    public void TheDictionaryFindsNothingForOtherStrings(string word) => Assert.That(new EnglishLexicon(Language.Data).Find(word), Is.Null);
}
