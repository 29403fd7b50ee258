using SapiVoices.Frontend.Languages.Sinhala;

namespace SapiVoices.Frontend.Tests.Languages;

internal sealed class SinhalaTests() : SpacedLanguageTests(
    "si",
    "අආඇඈඉඊඋඌඍඎඏඐඑඒඓඔඕඖකඛගඝඞඟචඡජඣඤඥඦටඨඩඪණඬතථදධනඳපඵබභමඹයරලවශෂසහළෆ",
    "්්්ාැෑිීුූෘෙේෛොෝෞෟෲෳංඃ\u200D\u200C\u200B")
{
    [TestCase("මම", "mamə", TestName = "Rule 1: the first inherent vowel is a")]
    [TestCase("ස්වරය", "sʋərəjə", TestName = "Rule 1: not after sʋ")]
    [TestCase("කරන", "kərənə", TestName = "Rule 1: not in kər")]
    [TestCase("ද", "də", TestName = "Rule 1: not in a lone open syllable")]
    [TestCase("ග්රහ", "ɡraha", TestName = "Rules 2 and 3: a around h")]
    [TestCase("ප්රධාන", "prədaːnə", TestName = "Rule 2: ə after a cluster with r")]
    [TestCase("සම්බන්ධ", "sambandə", TestName = "Rule 4: a before a cluster")]
    [TestCase("පොතක්", "potak", TestName = "Rule 5: a before a final consonant")]
    [TestCase("මෝටර්", "moːʈər", TestName = "Rule 5: not before final r")]
    [TestCase("තමයි", "tamaj", TestName = "Rule 6: a before final ji, which becomes a glide")]
    [TestCase("හිමිකරු", "himikaru", TestName = "Rule 7: karu")]
    [TestCase("කළේය", "kəleːjə", TestName = "Rule 8: forms of do")]
    [TestCase("කවුද", "kaʋdə", TestName = "ʋu after a vowel becomes a glide")]
    public void RulesAlone(string word, string expected) => Assert.That(Phones(SinhalaLanguage.Pronounce(word, null)), Is.EqualTo(expected));

    [TestCase("ජනාධිපති", "dʒanaːdipəti")]
    [TestCase("විකෘතියකි", "ʋikurtijəki")]
    public void TheModelReadsPrefixesAndLoans(string word, string expected) => Assert.That(Say(word, Phones), Is.EqualTo(expected));

    [TestCase("ප්\u200Dරශ්නය", "praʃnəjə")]
    [TestCase("විද්\u200Dයාව", "ʋidjaːʋə")]
    [TestCase("විද්යාව", "ʋidjaːʋə")]
    public void AJoinerDoesNotDivideAWord(string word, string expected) => Assert.That(Say(word, Phones), Is.EqualTo(expected));

    [Test]
    public void APrenasalisedStopDiffersFromANasalAndAStop() => Assert.That(Say("කඳ කන්ද", Syllables), Is.EqualTo("ˈka.ⁿdə ˈkan.də"));

    [TestCase("ගෙදර", "ˈɡe.də.rə")]
    [TestCase("කතාව", "ka.ˈtaː.ʋə")]
    [TestCase("විද්යාව", "ˈʋid.jaː.ʋə")]
    [TestCase("භාෂාව", "ˈbaː.ʃaː.ʋə")]
    public void StressIsFirstUnlessALongVowelFollowsAShortOne(string word, string expected) => Assert.That(Say(word, Syllables), Is.EqualTo(expected));

    [TestCase("ක\u0DD9\u0DCF", "ක\u0DDC")]
    [TestCase("ක\u0DD9\u0DCF\u0DCA", "ක\u0DDD")]
    [TestCase("ක\u0DD9\u0DCA\u0DCF", "ක\u0DDD")]
    [TestCase("ක\u0DD9\u0DCA", "ක\u0DDA")]
    [TestCase("ක\u0DD9\u0DDF", "ක\u0DDE")]
    [TestCase("ක\u0DD9\u0DD9", "ක\u0DDB")]
    [TestCase("\u0DD9ක\u0DCF", "ක\u0DDC")]
    [TestCase("අ\u0DCF", "ආ")]
    [TestCase("එ\u0DCA", "ඒ")]
    [TestCase("ක\u0DD2\u0DD2", "ක\u0DD2")]
    [TestCase("ස\u0D82\u0DD2", "ස\u0DD2\u0D82")]
    [TestCase("ප\u200D\u0DCA\u200Dර", "ප\u0DCAර")]
    public void EveryTypingGivesOneSpelling(string typed, string expected) => Assert.That(Clean(typed), Is.EqualTo(expected));
}
