using System.Text.Json.Serialization;

namespace SapiVoices.Documents.Library;

/// <summary>What the library knows of a document. It is small, because it is rewritten as reading moves on.</summary>
/// <param name="Id">A hash of the text, so that a document read twice is kept once.</param>
/// <param name="Title">The document's.</param>
/// <param name="Source">The file that it came from, which need not exist any more.</param>
/// <param name="Voice">The voice that last read it.</param>
/// <param name="Position">Where to resume.</param>
/// <param name="Percent">How much lies before that.</param>
/// <param name="LastRead">When it was last opened or heard.</param>
internal sealed record LibraryEntry(string Id, string Title, string Source, string Voice, Position Position, int Percent, DateTimeOffset LastRead)
{
    [JsonIgnore]
    public string ShortId => Id[..6];
}
