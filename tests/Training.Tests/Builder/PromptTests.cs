using SapiVoices.Builder.Acoustics;
using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Prompts;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Training.Tests.Builder;

internal sealed class PromptTests : ScratchFixture
{
    [TestCase("km", "p pʰ ɓ t tʰ ɗ c cʰ k kʰ ʔ m n ɲ ŋ r s h l w j", "aː iː uː ɨə uə ae ao", "p t c k m n ɲ ŋ l h")]
    [TestCase("th", "p pʰ b t tʰ d tɕ tɕʰ k kʰ ʔ m n ŋ f s h r l w j", "a aː i iː ɯ ɯː u uː eː ɛː oː ɔː ɤː ia ɯa ua", "p t k m n ŋ w j")]
    [TestCase("si", "p b t d ʈ ɖ tʃ dʒ k ɡ m n ɲ f s ʃ h r l ʋ j ᵐb ⁿd ⁿɖ ᵑɡ", "a aː i iː u uː e eː o oː æ æː", "p t k m n ŋ s l")]
    [TestCase("mk", "p b t d c ɟ k ɡ ts dz tʃ dʒ m n ɲ f v s z ʃ ʒ x r j", "a ɛ i ɔ u", "m r j")]
    public void NonsenseWordsJoinEveryOnsetVowelAndCoda(string code, string onsets, string vowels, string codas)
    {
        var language = new LanguageCatalog(DataFolder.BesideProgram).Find(code);
        var words = NonsenseWords.Make(Reader(code), language);

        var covered = words.SelectMany(word => word.Diphones).Select(pair => $"{pair.First}-{pair.Second}").ToHashSet();
        static IEnumerable<string> Pairs(string firsts, string seconds) => firsts.Split(' ').SelectMany(first => seconds.Split(' ').Select(second => $"{first}-{second}"));
        string[] wanted = [.. Pairs(onsets, vowels), .. Pairs(vowels, "p t k m n"), .. Pairs(codas, onsets), .. Pairs("_", onsets), .. Pairs(codas, "_")];
        Assert.That(wanted.Except(covered), Is.Empty);
        Assert.That(words.SelectMany(word => word.Text).Where(letter => !language.IsLetter(letter)).Distinct(), Is.SubsetOf(" \u200B’"));
        Assert.That(words.SelectMany(word => word.Phones).Distinct(), Is.SubsetOf(InventoryGenerator.PhonesOf(DataFolder.BesideProgram, code).Phones));
    }

    [Test]
    public void SentencesArePickedForNewSoundsAndEaseOfReading()
    {
        const string Text = "Мама има мала мама. Мама има мала мама и мама. Жешкиот ѓеврек беше скап.\nКупив 25 џбунови во Њујорк. Отвори го Firefox веднаш сега. Да.";

        var picked = SentencePicker.Pick(Text, Reader("mk"), 2).ConvertAll(sentence => sentence.Text);

        Assert.That(picked, Has.Count.EqualTo(2));
        Assert.That(picked[0], Is.EqualTo("Жешкиот ѓеврек беше скап."));
        Assert.That(picked[1], Does.StartWith("Мама"));
        Assert.That(Reader("mk").Read("да, не").Phones.Count(phone => phone == Phone.Silence), Is.EqualTo(3));
    }

    [Test]
    public void AddedPromptsNeverTakeTheNumberOfARecording()
    {
        new PromptList(Folder, "mk", []).With([("еден", "a"), ("два", "b")]).Save();
        Write("wav/0003.wav", "");

        var list = PromptList.Find(Folder).With([("два", "b"), ("три", "c")]);

        Assert.That(list.Items.Select(prompt => $"{prompt.Id} {prompt.Text}"), Is.EqualTo(new[] { "0001 еден", "0002 два", "0004 три" }));
    }

    [TestCase("SapiVoices prompts\t2\tmk\n", "Upgrade")]
    [TestCase("SapiVoices prompts\t1\tmk\n1\tа\n1\tб\n", "line 3")]
    [TestCase("", "first line")]
    public void ABadListIsRefusedWithItsCause(string contents, string cause)
    {
        Write(PromptList.FileName, contents);
        Assert.That(() => PromptList.Find(Folder), Throws.TypeOf<InvalidDataException>().With.Message.Contains(cause));
    }

    private PromptReader Reader(string language) => new(new Transcriber(DataFolder.BesideProgram, Folder), language);
}
