using System.IO.Hashing;
using System.Text;

namespace SapiVoices.Documents.Library;

/// <summary>
/// The documents that the user has read. Each has two files of its own and there is no index,
/// so an interrupted write or a damaged file cannot touch another document.
/// </summary>
/// <param name="userFolder">The user's profile folder.</param>
/// <param name="report">Hears of entries that cannot be read.</param>
internal sealed class DocumentLibrary(string userFolder, Action<string> report)
{
    private const string EntrySuffix = ".entry.json";
    private const string TextSuffix = ".text.json";

    private readonly string folder = Path.Combine(userFolder, "library");

    /// <summary>Keeps a document, or finds it kept already with its position.</summary>
    public LibraryEntry Add(Document document, string source, string voice)
    {
        string id = Convert.ToHexStringLower(XxHash64.Hash(Encoding.UTF8.GetBytes(string.Join('\f', document.Chapters.Select(chapter => chapter.Text)))));
        var position = KeptPosition(id);

        // The entry is written last, so that none is ever without its text.
        LibraryFile.Write(PathOf(id, TextSuffix), document, LibraryJson.Default.Document);
        return SavePosition(new LibraryEntry(id, document.Title, Path.GetFullPath(source), voice, position, 0, default), document, position);
    }

    public LibraryEntry SavePosition(LibraryEntry entry, Document document, Position position)
    {
        entry = entry with { Position = position, Percent = document.PercentBefore(position), LastRead = DateTimeOffset.UtcNow };
        LibraryFile.Write(PathOf(entry.Id, EntrySuffix), entry, LibraryJson.Default.LibraryEntry);
        return entry;
    }

    /// <summary>The latest read comes first.</summary>
    public List<LibraryEntry> List()
    {
        var entries = new List<LibraryEntry>();
        foreach (string path in Directory.Exists(folder) ? Directory.GetFiles(folder, $"*{EntrySuffix}") : [])
        {
            try
            {
                entries.Add(ReadEntry(Path.GetFileName(path)[..^EntrySuffix.Length]));
            }
            catch (DocumentException error)
            {
                report(error.Message);
            }
        }

        return [.. entries.OrderByDescending(entry => entry.LastRead)];
    }

    /// <summary>Finds the one document with an id or with some words in its title; or the latest read, for null.</summary>
    public LibraryEntry Find(string? name)
    {
        var entries = List();
        if (name is null)
            return entries.FirstOrDefault() ?? throw new DocumentException("The library is empty. Add to it with: sapivoices read FILE");

        var matches = entries.FindAll(entry => name.Equals(entry.ShortId, StringComparison.OrdinalIgnoreCase) || name == entry.Id);
        if (matches.Count == 0)
            matches = entries.FindAll(entry => TextSearch.Find(entry.Title, name).Any());
        return matches switch
        {
            [var only] => only,
            [] => throw new DocumentException($"The library has nothing called '{name}'. See: sapivoices library list"),
            _ => throw new DocumentException($"'{name}' fits several documents. Give an id: {string.Join("; ", matches.Select(entry => $"{entry.ShortId} {entry.Title}"))}"),
        };
    }

    public Document Open(LibraryEntry entry) => LibraryFile.Read(PathOf(entry.Id, TextSuffix), LibraryJson.Default.Document);

    public IEnumerable<(LibraryEntry Entry, int Chapter, string Excerpt)> Search(string words) =>
        from entry in List()
        from chapter in ChaptersOf(entry).Index()
        from offset in TextSearch.Find(chapter.Item.Text, words)
        select (entry, chapter.Index, TextSearch.Excerpt(chapter.Item.Text, offset, words.Length));

    public void Remove(LibraryEntry entry)
    {
        File.Delete(PathOf(entry.Id, EntrySuffix));
        File.Delete(PathOf(entry.Id, TextSuffix));
    }

    private IReadOnlyList<Chapter> ChaptersOf(LibraryEntry entry)
    {
        try
        {
            return Open(entry).Chapters;
        }
        catch (DocumentException error)
        {
            report(error.Message);
            return [];
        }
    }

    private Position KeptPosition(string id)
    {
        try
        {
            return File.Exists(PathOf(id, EntrySuffix)) ? ReadEntry(id).Position : default;
        }
        catch (DocumentException error) when (error is not LibraryFile.LaterVersionException)
        {
            return default;
        }
    }

    private LibraryEntry ReadEntry(string id)
    {
        string path = PathOf(id, EntrySuffix);
        var entry = LibraryFile.Read(path, LibraryJson.Default.LibraryEntry);
        return entry is { Id.Length: 16, Position: { Chapter: >= 0, Offset: >= 0 } } && entry.Id == id
            ? entry
            : throw new DocumentException($"{path} is damaged. Read the original document again to mend it.");
    }

    private string PathOf(string id, string suffix) => Path.Combine(folder, id + suffix);
}
