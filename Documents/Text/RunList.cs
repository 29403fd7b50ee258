using System.Globalization;
using System.Text;

namespace SapiVoices.Documents.Text;

/// <summary>Gathers a line or paragraph as runs of one font. Spaces and combining marks stay with the run before them.</summary>
internal sealed class RunList
{
    private readonly List<FontRun> runs = [];
    private readonly StringBuilder open = new();
    private string openFont = "";

    public int Length { get; private set; }

    /// <summary>The last character; a space if there is none.</summary>
    public char Last { get; private set; } = ' ';

    public static bool IsMark(char character) =>
        char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    public void Add(char character, string font)
    {
        if (font != openFont && (Length == 0 || !(char.IsWhiteSpace(character) || IsMark(character))))
        {
            EndRun();
            openFont = font;
        }

        open.Append(character);
        Last = character;
        Length++;
    }

    /// <summary>Returns the runs, and starts afresh.</summary>
    public FontRun[] Take()
    {
        EndRun();
        FontRun[] taken = [.. runs];
        runs.Clear();
        Length = 0;
        Last = ' ';
        return taken;
    }

    private void EndRun()
    {
        if (open.Length > 0)
            runs.Add(new FontRun(open.ToString(), openFont));
        open.Clear();
    }
}
