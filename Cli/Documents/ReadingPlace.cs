using SapiVoices.Documents;
using SapiVoices.Documents.Library;

namespace SapiVoices.Cli.Documents;

/// <summary>The listener's place in a document, kept in the library if the document is. Reading goes on when the library cannot be written.</summary>
internal sealed class ReadingPlace(Document document, DocumentLibrary library, LibraryEntry? entry = null)
{
    /// <summary>Where the listener left off, or the start if they heard it all.</summary>
    public Position Saved =>
        entry?.Position is { } position && position.Chapter < document.Chapters.Count && position.Offset < document.Chapters[position.Chapter].Text.Length ? position : default;

    public void Keep(string source, string voice) => Update(() => library.Add(document, source, voice));

    public void MoveTo(Position position)
    {
        if (entry is not null)
            Update(() => library.SavePosition(entry, document, position));
    }

    private void Update(Func<LibraryEntry> write)
    {
        try
        {
            entry = write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or DocumentException)
        {
            CommandRunner.Warn($"The library cannot keep your place: {error.Message}");
            entry = null;
        }
    }
}
