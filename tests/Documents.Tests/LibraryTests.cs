using SapiVoices.Documents.Library;

namespace SapiVoices.Documents.Tests;

public sealed class LibraryTests : SandboxedTests
{
    private static readonly Document Story = new("Приказна", [new("Прва", Sentences.Macedonian), new("Втора", "Крај.")]);
    private static readonly Document Diary = new("บันทึก", [new("", Sentences.Thai)]);

    private readonly List<string> problems = [];

    private DocumentLibrary Library => new(Sandbox.UserFolder, problems.Add);

    [SetUp]
    public void ForgetProblems() => problems.Clear();

    [Test]
    public void ADocumentReadAgainIsKeptOnceWithItsPosition()
    {
        Library.SavePosition(Library.Add(Story, "a.txt", "mk"), Story, new Position(1, 2));
        Library.Add(Diary, "b.txt", "th");
        Library.Add(Story, "moved.txt", "mk");

        Assert.That(Library.List().Select(entry => (entry.Title, entry.Position)), Is.EqualTo(new[] { ("Приказна", new Position(1, 2)), ("บันทึก", default) }));
        Assert.That(Library.Open(Library.Find("приказ")).Chapters, Is.EqualTo(Story.Chapters));
    }

    [TestCase("ЧИТАВМЕ книги", "читавме книги")]
    [TestCase("แม่น้\u0E4D\u0E32\u200Bและ", "แม่น้ำและ")]
    public void SearchIgnoresCaseAndInvisibleDifferences(string words, string found)
    {
        Library.Add(Story, "a.txt", "mk");
        Library.Add(Diary, "b.txt", "th");

        Assert.That(Library.Search(words).Select(hit => hit.Excerpt), Has.Exactly(1).Items.And.All.Contains(found));
    }

    [Test]
    public void DamageToOneEntryIsReportedAndMendedByReadingAgain()
    {
        Library.Add(Diary, "b.txt", "th");
        string damaged = Sandbox.Write($"profile/library/{Library.Add(Story, "a.txt", "mk").Id}.entry.json", "{\"version\": 1, \"con");

        Assert.That(Library.List().Select(entry => entry.Title), Is.EqualTo(new[] { "บันทึก" }));
        Assert.That(problems, Has.Exactly(1).Contains(Path.GetFileName(damaged)));
        Library.Add(Story, "a.txt", "mk");
        Assert.That(Library.List(), Has.Count.EqualTo(2));
    }

    [Test]
    public void AWriteThatBreaksOffLeavesTheOldText()
    {
        var entry = Library.Add(Story, "a.txt", "mk");
        var failsAtItsEnd = new Document("Приказна", [new("Прва", new string('а', 100_000)), new("Втора", null)]);

        Assert.That(() => LibraryFile.Write(Sandbox.PathOf($"profile/library/{entry.Id}.text.json"), failsAtItsEnd, LibraryJson.Default.Document), Throws.Exception);
        Assert.That(Library.Open(Library.Find(null)).Chapters, Is.EqualTo(Story.Chapters));
    }

    [Test]
    public void ALaterReleasesEntryIsNeverOverwritten()
    {
        string path = Sandbox.Write($"profile/library/{Library.Add(Story, "a.txt", "mk").Id}.entry.json", "{\"version\": 2}");

        Assert.That(() => Library.Add(Story, "a.txt", "mk"), Throws.InstanceOf<DocumentException>().With.Message.Contains("later release"));
        Assert.That(File.ReadAllText(path), Is.EqualTo("{\"version\": 2}"));
    }

    [Test]
    public void FilesOfVersionOneOpen()
    {
        Sandbox.Write("profile/library/0123456789abcdef.text.json", """{"version": 1, "content": {"title": "T", "chapters": [{"title": "C", "text": "One. Two."}]}}""");
        Sandbox.Write("profile/library/0123456789abcdef.entry.json", """
            {"version": 1, "content": {"id": "0123456789abcdef", "title": "T", "source": "t.txt", "voice": "mk-male",
             "position": {"chapter": 0, "offset": 5}, "percent": 55, "lastRead": "2026-01-02T03:04:05+00:00"}}
            """);

        var entry = Library.Find("012345");

        Assert.That(Library.Open(entry).Chapters[entry.Position.Chapter].Text[entry.Position.Offset..], Is.EqualTo("Two."));
    }
}
