using System.Globalization;
using CsCheck;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Normalization;
using SapiVoices.Frontend.Normalization.Numbers;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Tests.Normalization;

[TestFixtureSource(typeof(Spoken), nameof(Spoken.Codes))]
public class NormalizerPropertyTests(string code)
{
    private const ulong Seed = 20;

    private static readonly string[] Pieces =
    [
        "0", "1", "2", "05", "12", "30", "000", "125", "1999", "2567", "99999999999999999", "๕", "៧", "෧", "５", "½", "²", "\u2044",
        ".", ".", ",", ":", "/", "-", "-", "+", " ", " ", "\n", "(", ")", "%", "$", "€", "^", "=", "@", "\\", "~", "x", "e", "°C", "\u200B", "\u200D", "\u0301", "\uD83D",
        "!", "<", ">", "|", "#", "A", "B", "0x", "Ctrl", "Dec", "Mon", "m", "h", "ago", "code", "555", "จ.", "ม.", "มค", "Ⓐ", "🅻", "⁻",
        "km", "th", "s", "pm", "May", "II", "I", "Part", "v", "com", "No", "МВР", "г.", "-ти", "мај", "век", "нови", "บาท", "น.", "พ.ศ.", "ក", "ម៉ោង", "රු.", "ක්", "වන",
    ];

    private static readonly string[] Hints =
        [null, null, null, "date", "date_ym", "date_dmy", "date_year", "time", "ordinal", "cardinal", "digits", "fraction", "currency", "telephone", "url"];

    [Test]
    public void AnyTokenIsReadWithinTheTextAndEveryDigitGivesWords()
    {
        var cases = Gen.Select(OneOf(Pieces).Array[1, 8].Select(pieces => string.Concat(pieces)), OneOf(Hints), Gen.Bool);
        foreach (var (text, hint, digitsOneByOne) in Draw(cases, 4000))
        {
            for (int at = 0; at < text.Length; at++)
            {
                List<SpokenToken> tokens = [];
                int length = Spoken.NormalizerOf(code).Expand(text, at, hint, new ReadingOptions { DigitsOneByOne = digitsOneByOne }, tokens);
                bool isSound = at + length <= text.Length
                    && (length > 0 ? tokens.Exists(token => token.Text.Length > 0) : tokens.Count == 0 && !char.IsDigit(text[at]))
                    && !tokens.Exists(token => token.Text.Any(char.IsDigit));
                if (!isSound)
                    Assert.Fail($"\"{text}\" at {at} with hint {hint} read {length} characters as {string.Join(' ', tokens)}");
            }
        }
    }

    [Test]
    public void DistinctNumbersAreReadDifferently()
    {
        // Mostly zeros, since it is round numbers that grammars confuse.
        var sparse = OneOf("0000125".ToCharArray()).Array[1, 15].Select(digits => long.Parse(digits, CultureInfo.InvariantCulture));
        var numbers = Draw(sparse, 4000).Concat(Draw(Gen.Long[0, NumberGrammar.Greatest], 500)).Concat(Enumerable.Range(0, 2200).Select(n => (long)n));

        var confused = numbers.Distinct().GroupBy(number => Spoken.Of(code, $"{number}")).Where(same => same.Count() > 1);

        Assert.That(confused.Select(same => string.Join(" = ", same)), Is.Empty);
    }

    [Test]
    public void EveryFormInEveryTableExists()
    {
        var folder = DataFolder.BesideProgram.Subfolder(code).Subfolder("normalization");
        var grammar = new NumberGrammar(folder);
        string patterns = File.ReadAllText(folder.PathOf("patterns.tsv")) + File.ReadAllText(folder.PathOf("units.tsv"));
        var named = patterns.Split('{').Skip(1).Select(part => part[..part.IndexOf('}')].Split(':')).Where(part => part is [_, not "*"]).Select(part => part[1]);
        var agreeing = folder.Has("agreement.tsv") ? folder.ReadTable("agreement.tsv").Select(row => row[0]).Except(["next"]) : [];

        Assert.That(named.Concat(agreeing).Where(form => !grammar.Has(form)), Is.Empty);
    }

    [Test]
    public void AnEndlessNumberIsReadInSmallPiecesWithEveryDigitSaid()
    {
        string seven = Spoken.Of(code, "7");
        string digits = new('7', 1003);

        Assert.That(Spoken.NormalizerOf(code).Expand(digits, 0, null, ReadingOptions.Default, []), Is.InRange(1, 50));
        Assert.That(Spoken.Of(code, digits).Split(' ').Where(word => word != ","), Is.EqualTo(Enumerable.Repeat(seven, digits.Length)));
    }

    [Test]
    public void ADamagedGrammarIsNamed()
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var tables = folder.CreateSubdirectory(Path.Combine(code, "normalization"));
            File.WriteAllText(Path.Combine(tables.FullName, "numbers.tsv"), "%cardinal\n0\t=cardinal=\n");
            var normalizer = new Normalizer(new LanguageCatalog(new DataFolder(folder.FullName)).Find(code), DataFolder.BesideProgram);

            Assert.That(
                () => normalizer.Expand("5", 0, "digits", ReadingOptions.Default, []),
                Throws.TypeOf<VoiceDataException>().With.Message.Contains("numbers.tsv"));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static Gen<T> OneOf<T>(T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static IEnumerable<T> Draw<T>(Gen<T> generator, int count)
    {
        var random = new PCG(1, Seed);
        return Enumerable.Range(0, count).Select(i => generator.Generate(random, null, out _));
    }
}
