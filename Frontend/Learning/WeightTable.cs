namespace SapiVoices.Frontend.Learning;

/// <summary>
/// The weights of a linear model, found by feature hash. A feature's weights for rival choices lie side by side in a row,
/// so scoring all the choices costs one cache miss for each feature. Rows overlap, and training absorbs the collisions.
/// </summary>
internal abstract class WeightTable(int slots)
{
    /// <summary>The most choices that one row can score.</summary>
    public const int LongestRow = 128;

    /// <summary>Rows are read this many weights at a time.</summary>
    public const int Block = 16;

    /// <summary>The length of a buffer of scores for so many choices.</summary>
    public static int RowLength(int choices) => (choices + Block - 1) / Block * Block;

    /// <summary>The score of one choice, for models whose features already name what they vote for.</summary>
    public abstract float Sum(ReadOnlySpan<uint> features);

    /// <summary>Sets each choice's score. The length of <paramref name="scores"/> comes from <see cref="RowLength"/>.</summary>
    public abstract void ScoreRow(ReadOnlySpan<uint> features, Span<float> scores);

    protected int RowStart(uint feature) => (int)((ulong)feature * (uint)(slots - LongestRow) >> 32);
}
