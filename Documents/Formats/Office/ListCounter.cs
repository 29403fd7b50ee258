using SapiVoices.Documents.Text;

namespace SapiVoices.Documents.Formats.Office;

/// <summary>How one level of a list is numbered.</summary>
internal sealed class ListLevel
{
    private const int LongestPattern = 100;

    public int Start { get; set; } = 1;

    /// <summary>How it writes its first number; null for bullets.</summary>
    public char? First { get; set; } = '1';

    /// <summary>The label, in which %1 stands for the number of the first level, and so on.</summary>
    public string Pattern { get; set => field = value[..Math.Min(value.Length, LongestPattern)]; } = "";

    /// <summary>Whether it writes the numbers of all levels in digits.</summary>
    public bool IsLegal { get; set; }

    public string? Font { get; set; }
}

/// <summary>Counts the items of a list with levels, as word processors do.</summary>
internal sealed class ListCounter
{
    public const int Levels = 9;

    private readonly int?[] counts = new int?[Levels];

    /// <summary>Counts an item and returns its label, which is null for a bullet.</summary>
    /// <param name="level">From 0.</param>
    /// <param name="levels">The definition of each level, where it has one.</param>
    /// <param name="restart">The item's number, if it does not follow from the one before.</param>
    public string? Next(int level, Func<int, ListLevel?> levels, int? restart = null)
    {
        if (level is < 0 or >= Levels || levels(level) is not { } own)
            return null;
        counts[level] = restart ?? counts[level] + 1 ?? own.Start;
        Array.Fill(counts, null, level + 1, Levels - level - 1);
        string label = own.Pattern;
        for (int outer = 0; outer <= level; outer++)
        {
            counts[outer] ??= levels(outer)?.Start ?? 1;
            char first = own.IsLegal ? '1' : levels(outer)?.First ?? '1';
            label = label.Replace($"%{outer + 1}", ListNumber.Write(counts[outer]!.Value, first), StringComparison.Ordinal);
        }

        return own.First is null ? null : label;
    }
}
