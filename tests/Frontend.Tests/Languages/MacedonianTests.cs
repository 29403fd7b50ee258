using SapiVoices.Frontend.Languages.Macedonian;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Tests.Languages;

internal sealed class MacedonianTests() : SpacedLanguageTests("mk", MacedonianScript.Alphabet + "АЃРѐѝђћйяюёщыэъьіїәѫ", "'\u0301\u0300\u0306\u00AD")
{
    [Test]
    public void LettersOfItsOwnAreReadAndNothingFollows() => Assert.That(Say("ќерка, ѓавол, ѕвезда", Syllables), Is.EqualTo("ˈcɛr.ka ˈɟa.vɔɫ ˈdzvɛ.zda"));

    [TestCase("град", "ɡrat")]
    [TestCase("овца", "ɔftsa")]
    [TestCase("свет", "svɛt")]
    [TestCase("екзема", "ɛɡzɛma")]
    [TestCase("вчера", "ftʃɛra")]
    [TestCase("дожд", "dɔʃt")]
    [TestCase("расчисти", "raʃtʃisti")]
    public void ObstruentsAssimilateButVDoesNotVoice(string word, string expected) => Assert.That(Say(word, Phones), Is.EqualTo(expected));

    [TestCase("лале", "ɫalɛ")]
    [TestCase("илјада", "iʎada")]
    [TestCase("банка", "baŋka")]
    [TestCase("пие", "pijɛ")]
    public void SonorantsDependOnWhatFollows(string word, string expected) => Assert.That(Say(word, Phones), Is.EqualTo(expected));

    [TestCase("прст", "ˈpr̩st")]
    [TestCase("’рбет", "ˈr̩.bɛt")]
    [TestCase("за’рѓа", "ˈza.r̩.ɟa")]
    [TestCase("с'клет", "ˈsə.klɛt")]
    [TestCase("мвр", "ˈmə.və.rə")]
    public void RAndTheApostropheMakeSyllables(string word, string expected) => Assert.That(Syllables(Language.Pronounce(Clean(word))), Is.EqualTo(expected));

    [TestCase("планина", "ˈpɫa.ni.na")]
    [TestCase("планината", "pɫa.ˈni.na.ta")]
    [TestCase("клише", "kli.ˈʃɛ")]
    [TestCase("клишето", "kli.ˈʃɛ.tɔ")]
    [TestCase("декември", "dɛ.ˈkɛm.vri")]
    [TestCase("одејќи", "ɔ.ˈdɛj.ci")]
    [TestCase("педесет", "pɛ.dɛ.ˈsɛt")]
    [TestCase("туризам", "tu.ˈri.zam")]
    [TestCase("кафе\u0301", "ka.ˈfɛ")]
    public void StressIsThirdFromTheEndUnlessListedOrMarked(string word, string expected) => Assert.That(Say(word, Syllables), Is.EqualTo(expected));

    [TestCase("не знам", "ˈnɛ znam")]
    [TestCase("не го видов", "nɛ ˈɡɔ vi.dɔf")]
    [TestCase("не разбирам", "ˈnɛ ˈra.zbi.ram")]
    [TestCase("како се викаш", "ka.kɔ ˈsɛ vi.kaʃ")]
    [TestCase("донеси ми го", "dɔ.nɛ.ˈsi mi ɡɔ")]
    [TestCase("тој ќе го види", "ˈtɔj cɛ ɡɔ ˈvi.di")]
    [TestCase("од мене", "ˈɔd mɛ.nɛ")]
    [TestCase("од Скопје", "ɔt ˈskɔ.pjɛ")]
    public void CliticsLeanOnTheirHost(string text, string expected) => Assert.That(Say(text, Syllables), Is.EqualTo(expected));

    [TestCase("Ђоковић", "ɟɔkɔvic")]
    [TestCase("Юрий", "jurij")]
    [TestCase("Татьяна", "tatjana")]
    [TestCase("България", "bəɫɡarija")]
    public void NamesInOtherCyrillicAlphabetsAreRead(string word, string expected) => Assert.That(Say(word, Phones), Is.EqualTo(expected));

    [TestCase("К\u0301ЕРКА", "ќерка")]
    [TestCase("г\u0301авол", "ѓавол")]
    [TestCase("се\u0300", "сѐ")]
    [TestCase("и\u0300", "ѝ")]
    public void DecomposedLettersAreComposed(string typed, string expected) => Assert.That(Clean(typed), Is.EqualTo(expected));

    [TestCase("македонски", "ma.kɛ.dɔn.ski")]
    [TestCase("сестра", "sɛ.stra")]
    [TestCase("општество", "ɔp.ʃtɛ.stvɔ")]
    [TestCase("наука", "na.u.ka")]
    public void TheNetworkAndTheRulesDivideAlike(string word, string expected)
    {
        var reading = MacedonianRules.Read(word);
        Syllable[][] divisions = [MacedonianLanguage.SplitByRule(reading), NeuralSyllabifier.Open(Language.Data).Split(reading)];
        Assert.That(divisions.Select(Syllables), Is.All.EqualTo(expected));
    }

    [Test]
    public void TheOptionsFileChoosesTheSyllabifier()
    {
        var root = Directory.CreateTempSubdirectory();
        try
        {
            var data = new DataFolder(root.CreateSubdirectory("mk").FullName);
            File.WriteAllText(data.PathOf("stress.tsv"), "");

            // With no weights every place is as likely, so the network takes the first.
            new NeuralSyllabifier(new float[NeuralSyllabifier.WeightCount]).Save(data.PathOf(NeuralSyllabifier.ModelName));
            Assert.That(Divide("network"), Is.EqualTo("ˈma.jka"));
            Assert.That(Divide("rules"), Is.EqualTo("ˈmaj.ka"));
            Assert.That(() => Divide("dice"), Throws.TypeOf<VoiceDataException>().With.Message.Contains("dice"));

            string Divide(string syllabifier)
            {
                File.WriteAllText(data.PathOf(MacedonianLanguage.OptionsName), $"syllabifier\t{syllabifier}\n");
                return Syllables(new MacedonianLanguage(new DataFolder(root.FullName)).Pronounce("мајка"));
            }
        }
        finally
        {
            root.Delete(recursive: true);
        }
    }
}
