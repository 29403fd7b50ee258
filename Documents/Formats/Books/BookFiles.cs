using System.IO.Compression;
using SapiVoices.Documents.Text;

namespace SapiVoices.Documents.Formats.Books;

/// <summary>
/// The files of a book in a folder or an archive. Its links reach nothing else, and ignore case, as on the CDs that books come on.
/// </summary>
internal sealed class BookFiles
{
    private readonly Dictionary<string, (long Length, Func<Stream> Open)> files = new(StringComparer.OrdinalIgnoreCase);
    private long bytesRead;

    public BookFiles(ZipArchive archive)
    {
        foreach (var entry in archive.Entries)
            files[entry.FullName.Replace('\\', '/')] = (entry.Length, entry.Open);
    }

    /// <summary>Takes the files of the folder and of those just under it, but no symbolic links.</summary>
    public BookFiles(DirectoryInfo folder)
    {
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = 1,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        foreach (var file in folder.EnumerateFiles("*", options).Take(Limits.ArchiveEntries))
            files[Path.GetRelativePath(folder.FullName, file.FullName).Replace('\\', '/')] = (file.Length, file.OpenRead);
    }

    public IEnumerable<string> Names => files.Keys;

    /// <summary>The name of the file that a link in another file points to.</summary>
    public static string Resolve(string from, string link)
    {
        var steps = from.Split('/')[..^1].ToList();
        foreach (string step in Uri.UnescapeDataString(link.Split('#')[0]).Split('/', '\\'))
        {
            if (step == ".." && steps.Count > 0)
                steps.RemoveAt(steps.Count - 1);
            else if (step != ".")
                steps.Add(step);
        }

        return string.Join('/', steps);
    }

    public bool Has(string name) => files.ContainsKey(name);

    public byte[] Read(string name)
    {
        if (!files.TryGetValue(name, out var file))
            throw new DocumentException($"The book's file {ChapterCutter.Tidy(name)} is missing.");
        bytesRead += file.Length;
        if (file.Length > Limits.UnpackedBytes || bytesRead > Limits.FileBytes)
            throw Limits.UnpacksTooFar();
        byte[] content = new byte[file.Length];
        if (content.Length > 0)
        {
            using var stream = file.Open();
            stream.ReadExactly(content);
        }

        return content;
    }

    public string ReadText(string name) => Decoding.Markup(Read(name));
}
