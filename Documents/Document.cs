namespace SapiVoices.Documents;

/// <param name="Title">Empty if it has none.</param>
/// <param name="Text">Paragraphs with an empty line between them, starting with the heading if there is one.</param>
internal sealed record Chapter(string Title, string Text);

internal sealed record Document(string Title, IReadOnlyList<Chapter> Chapters)
{
    public int PercentBefore(Position position) =>
        (int)(100L * (Chapters.Take(position.Chapter).Sum(chapter => chapter.Text.Length) + position.Offset) / Math.Max(1, Chapters.Sum(chapter => chapter.Text.Length)));

    public string WholeText() => string.Join("\n\n", Chapters.Select(chapter => chapter.Text));
}

/// <summary>A character of a chapter, both counted from 0. The chapter after the last is the document's end.</summary>
internal readonly record struct Position(int Chapter, int Offset);
