namespace SapiVoices.Frontend.Tests.Normalization;

/// <summary>Conjunctions, gender, ordinals and acronyms.</summary>
public class MacedonianNumberTests
{
    [TestCase("120", "сто и дваесет")]
    [TestCase("125", "сто дваесет и пет")]
    [TestCase("1100", "илјада и сто")]
    [TestCase("21.000", "дваесет и една илјада")]
    [TestCase("1 200 000", "еден милион и двесте илјади")]
    [TestCase("50 70 100", "педесет седумдесет сто")]
    [TestCase("2.000.000.000", "две милијарди")]
    [TestCase("3,14", "три запирка четиринаесет")]
    public void PutsAndBeforeTheLastTermOnly(string text, string words) =>
        Assert.That(Spoken.Of("mk", text), Is.EqualTo(words));

    [TestCase("1 книга", "една книга")]
    [TestCase("1 дете", "едно дете")]
    [TestCase("1 ден", "еден ден")]
    [TestCase("1 ноќ", "една ноќ")]
    [TestCase("2 книги", "две книги")]
    [TestCase("2 села", "две села")]
    [TestCase("2 часа", "два часа")]
    [TestCase("2 автобуси", "два автобуси")]
    [TestCase("22 нови пораки", "дваесет и две нови пораки")]
    [TestCase("1 од 2", "еден од два")]
    [TestCase("21 км", "дваесет и еден километар")]
    [TestCase("11 км", "единаесет километри")]
    [TestCase("2 €", "две евра")]
    [TestCase("$2 милиони", "два милиони долари")]
    [TestCase("2/3", "две третини")]
    public void AgreesWithWhatIsCounted(string text, string words) =>
        Assert.That(Spoken.Of("mk", text), Is.EqualTo(words));

    [TestCase("28-ми мај", "дваесет и осми мај")]
    [TestCase("7-ма", "седма")]
    [TestCase("3-тиот", "третиот")]
    [TestCase("2. награда", "втора награда")]
    [TestCase("XXI век", "дваесет и први век")]
    [TestCase("08 септември", "осми септември")]
    [TestCase("2.8.1903 година", "втори август илјада деветстотини и трета година")]
    [TestCase("2001 г. Потоа", "две илјади и прва година ¶ Потоа")]
    [TestCase("21 година", "дваесет и една година")]
    [TestCase("во 1991", "во илјада деветстотини деведесет и прва")]
    [TestCase("од 2000 луѓе", "од две илјади луѓе")]
    [TestCase("8.01 ч", "осум часот и една минута")]
    public void ReadsOrdinalsYearsAndDates(string text, string words) =>
        Assert.That(Spoken.Of("mk", text), Is.EqualTo(words));

    [TestCase("МВР", "<МВР>")]
    [TestCase("ВМРО", "<ВМРО>")]
    [TestCase("ЕУ", "<ЕУ>")]
    [TestCase("НАТО", "НАТО")]
    [TestCase("ШТО Е СМРТ", "ШТО Е СМРТ")]
    public void SpellsOnlyCapitalsThatAreNoWord(string text, string words) =>
        Assert.That(Spoken.Of("mk", text), Is.EqualTo(words));

    [TestCase("т. е. ова", "то ест ова")]
    [TestCase("итн.", "и така натаму ¶")]
    [TestCase("Бр. 7", "број седум")]
    [TestCase("№7", "број седум")]
    [TestCase("No7", "број седум")]
    [TestCase("г-г\u0301а", "госпоѓа")]
    public void ExpandsAbbreviations(string text, string words) =>
        Assert.That(Spoken.Of("mk", text), Is.EqualTo(words));
}
