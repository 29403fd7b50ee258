namespace SapiVoices.Sapi.Tests.Conformance;

internal sealed class JawsNumberTests(Sample sample) : VoiceFixture(sample)
{
    /// <summary>For each language: a number, a unit, a date or time, and an abbreviation, each of which spans a space.</summary>
    private static readonly Dictionary<string, string[]> Texts = new()
    {
        ["km"] = ["មាន ១០ ០០០ នាក់", "តម្លៃ $ 5", "ម៉ោង 8:17 ព្រឹក", "ចម្ងាយ 5 គ.ម."],
        ["th"] = ["มี 2 1/2 แก้ว", "ไกล 5 km", "เริ่ม 9.30 น.", "วันที่ 5 ม.ค. 2560"],
        ["si"] = ["පොත් 2 1/2 ක්", "මිල රු. 10.50", "මැයි 5 වන දින", "දුර කි.මී. 12"],
        ["mk"] = ["има 10 000 луѓе", "2 книги по 1.500 ден.", "на 28 мај 2026 година", "тој, т.е. д-р Петров"],
    };

    [Test]
    public void Check28JawsFragmentsKeepNumbersUnitsDatesAndAbbreviationsWhole([Range(0, 3)] int kind)
    {
        string text = Texts[Sample.Language][kind];
        string[] words = text.Split(' ');

        var speech = Engine.SpeakAsJaws(words);

        Assert.That(speech.SoundsLike(Engine.Speak(text)), text);
        var names = Enumerable.Range(1, words.Length - 1).Select(index => $"{index}");
        Assert.That(speech.Bookmarks.Select(mark => mark.Name), Is.EqualTo(names));
    }
}
