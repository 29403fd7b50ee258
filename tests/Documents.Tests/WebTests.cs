using System.Text;

namespace SapiVoices.Documents.Tests;

public sealed class WebTests : ReaderFixture
{
    [TestCase(SampleMarkup.Html, "Видливо|Да Не|Дома|Вести|1. прво|2. второ")]
    [TestCase("<ul><li hidden>a<ul><li>b</ul><li>c</ul><table><tr hidden><td>d<tr><td>e</table>", "c|e")]
    [TestCase("<ol type=I start=4><li><p>a<ul><li>b</ul><li hidden>c<li>d<li value=9>e</ol>", "IV. a|b|V. d|IX. e")]
    [TestCase("<a href=a>One</a><a href=b>Two</a><input type=submit value=Go> un<a href=c>broken</a>", "One Two Go unbroken")]
    [TestCase("<header>Site</header><main><h1>News</h1>Story</main><footer>Contact</footer>", "News|Story|Contact")]
    [TestCase("<p>In 19<a role=doc-noteref>1</a><p>Note<a role=doc-backlink>↩</a>", "In 19 1|Note")]
    [TestCase("<p>Story</p><main></main>", "Story")]
    [TestCase("<style>body,.tab{display:none}.tab.on{display:block}</style><body><p class='tab on'>Shown", "Shown")]
    [TestCase("<p>โรง\n  เรียน ดี\nABC<ruby>ก<rt>ko</ruby>", "โรงเรียน ดี ABCก")]
    [TestCase("<font face='Limon S1'>Cati</font> <span style='font-family:\"MAC C Swiss\", serif'>den</span> day", "ជាតិ ден day")]
    public void APageGivesWhatASightedReaderWouldRead(string html, string text) =>
        Assert.That(Shown(Read("a.html", html)), Is.EqualTo(text));

    [Test]
    public void MarkdownGivesOnlyProse()
    {
        var document = Read("a.md", SampleMarkup.Markdown);

        Assert.That(Shown(document),
            Is.EqualTo("Прва глава|Ова е важно и ново, види упатство.|слика|Втора глава|едно|две|3. три|4. четири|а|б|в|г"));
        Assert.That(document.Chapters.Select(chapter => chapter.Title), Is.EqualTo(new[] { "Прва глава", "Втора глава" }));
        Assert.That(Reports, Has.One.Contains("code left out: 1."));
    }

    [TestCase("a.mht", SampleMarkup.Mht, "Добар ден")]
    [TestCase("a.mht", "Content-Type: text/html; charset=windows-1251\nContent-Transfer-Encoding: quoted-printable\n\n<p>=C4=E0", "Да")]
    [TestCase("a.srt", SampleMarkup.Srt, "สวัสดีครับ|วันนี้อากาศดี|42")]
    [TestCase("a.txt", SampleMarkup.Vtt, "Ана: Денес одиме на пазар & дома.")]
    [TestCase("a.log", "\e[32mДа\e[0m", "Да")]
    [TestCase("download", "<!-- saved -->\n<!doctype html><p>Да", "Да")]
    [TestCase("notes", "<Ана> здраво", "<Ана> здраво")]
    [TestCase("a.txt", "<note><to>Ана</to></note>", "<note><to>Ана</to></note>")]
    public void AFormatIsKnownHoweverItWasSaved(string name, string content, string text)
    {
        Assert.That(Shown(Read(name, content)), Is.EqualTo(text));
        Assert.That(Shown(Read(name, $"\uFEFF{content}".ReplaceLineEndings("\r\n"))), Is.EqualTo(text));
        Assert.That(Shown(Read(name, content.ReplaceLineEndings(name == "a.mht" ? " \r" : "\r"))), Is.EqualTo(text));
        Assert.That(Shown(Read(name, Encoding.Unicode.GetBytes($"\uFEFF{content}"))), Is.EqualTo(text));
    }
}
