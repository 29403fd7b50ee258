namespace SapiVoices.Documents.Braille;

/// <summary>Makes a document into an embosser's BRF file, with each chapter on a new page.</summary>
internal sealed class BrailleWriter(WrittenLanguage language, string? table = null)
{
    private readonly Liblouis liblouis = new(table ?? language.BrailleTable);

    public int CellsPerLine { get; init; } = 40;

    public int LinesPerPage { get; init; } = 25;

    public string Write(Document document)
    {
        var pages = new BraillePages(CellsPerLine, LinesPerPage);
        foreach (var chapter in document.Chapters)
        {
            var words = Words(chapter.Text).ToList();
            foreach (var (word, cells) in words.Zip(liblouis.Translate([.. words.Select(word => word.Text)])))
            {
                if (word.StartsParagraph)
                    pages.StartParagraph();
                pages.Add(cells, word.AfterSpace);
            }

            pages.EndPage();
        }

        return pages.ToString();
    }

    private IEnumerable<(string Text, bool StartsParagraph, bool AfterSpace)> Words(string text) =>
        text.Split("\n\n").SelectMany(paragraph => paragraph.Split(' ').SelectMany((token, tokenIndex) =>
            Divide(token).Select((word, wordIndex) => (word, tokenIndex == 0 && wordIndex == 0, wordIndex == 0))));

    /// <summary>Divides text without spaces into the words at which a line may end.</summary>
    private IEnumerable<string> Divide(string token)
    {
        int start = 0;
        foreach (int end in language.WordStarts(token).Append(token.Length))
        {
            foreach (char[] piece in token[start..end].Where(character => character is not ('\u200B' or '\u00AD')).Chunk(Liblouis.LongestPiece))
                yield return new string(piece);
            start = end;
        }
    }
}
