using System.Text;

namespace SapiVoices.Documents.Tests;

/// <summary>Reads documents without OCR, and keeps what the user would be told.</summary>
public abstract class ReaderFixture : SandboxedTests
{
    private static readonly LanguageSet Languages = new();

    private protected List<string> Reports { get; } = [];

    private protected DocumentReader Reader => new(Languages) { Ocr = OcrMode.Never, Report = Reports.Add };

    [SetUp]
    public void ForgetReports() => Reports.Clear();

    private protected Document Read(string name, string text) => Read(name, Encoding.UTF8.GetBytes(text));

    private protected Document Read(string name, byte[] content) => Reader.Read(Sandbox.Write(name, content));

    /// <summary>The paragraphs, with a bar between them.</summary>
    private protected static string Shown(Document document) => document.WholeText().Replace("\n\n", "|");
}
