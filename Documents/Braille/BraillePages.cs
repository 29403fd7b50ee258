using System.Text;

namespace SapiVoices.Documents.Braille;

/// <summary>Lays out Braille ASCII as a BRF file: indented paragraphs, CR LF after each line and a form feed after each page.</summary>
internal sealed class BraillePages(int cellsPerLine, int linesPerPage)
{
    private const string Indent = "  ";

    private readonly StringBuilder pages = new();
    private readonly StringBuilder line = new();
    private int linesOnPage;

    public void StartParagraph()
    {
        EndLine();
        line.Append(Indent);
    }

    /// <summary>Adds a word, whole on one line unless it is longer than a line.</summary>
    public void Add(ReadOnlySpan<char> cells, bool afterSpace)
    {
        bool hasWords = line.Length > 0 && line[^1] != ' ';
        if (hasWords && line.Length + (afterSpace ? 1 : 0) + cells.Length > cellsPerLine)
            EndLine();
        else if (hasWords && afterSpace)
            line.Append(' ');

        foreach (char cell in cells)
        {
            if (line.Length >= cellsPerLine)
                EndLine();
            line.Append(cell);
        }
    }

    public void EndPage()
    {
        EndLine();
        if (linesOnPage > 0)
            pages.Append('\f');
        linesOnPage = 0;
    }

    public override string ToString() => pages.ToString();

    private void EndLine()
    {
        if (line.Length == 0)
            return;
        pages.Append(line).Append("\r\n");
        line.Clear();
        if (++linesOnPage == linesPerPage)
            EndPage();
    }
}
