using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace SapiVoices.Documents.Formats.Web;

/// <summary>Markdown, read as the page that it makes, without its fenced code.</summary>
internal static class MarkdownFormat
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UseYamlFrontMatter().UsePipeTables().UseTaskLists().UseListExtras().UseFootnotes()
        .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough).Build();

    public static void Read(string text, DocumentBuilder builder, Action<string> report)
    {
        Limits.CheckCharacters(text.Length);
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            // For each link that is never closed, Markdig searches the rest of the line.
            if (line.Count("](") > Limits.LinksInLine)
                throw Limits.TooLarge($"a line has more than {Limits.LinksInLine} links");
        }

        using var html = new StringWriter();
        var renderer = new HtmlRenderer(html);
        Pipeline.Setup(renderer);
        int codeBlocks = 0;
        renderer.ObjectRenderers.FindExact<CodeBlockRenderer>()!.TryWriters.Add((_, block) =>
        {
            codeBlocks += block is FencedCodeBlock ? 1 : 0;
            return block is FencedCodeBlock;
        });
        renderer.Render(Markdown.Parse(text, Pipeline));

        var page = new HtmlFormat(builder) { IsBook = true };
        page.AddStyles(".footnote-back-ref { display: none } .footnote-ref { display: inline-block }");
        page.Read(html.ToString());
        if (codeBlocks > 0)
            report($"Blocks of code left out: {codeBlocks}. To hear them, read a copy whose name ends in .txt.");
    }
}
