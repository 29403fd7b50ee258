namespace SapiVoices.Frontend.Runs;

/// <summary>A repaired block between margins of its neighbours, so that what is read there sees its context and may run over.</summary>
internal sealed class Excerpt
{
    private const int Behind = 128;
    private const int Ahead = 512;

    /// <summary>No number, address or abbreviation is longer.</summary>
    private const int LongestToken = 256;

    private readonly int[] sources;

    private Excerpt(Excerpt? previous, Block block, Block? next)
    {
        Run = block.Run;
        var before = previous?.Run == Run ? previous : null;
        var after = next?.Run == Run ? next : null;
        int ahead = Math.Min(Ahead, after?.Draft.Text.Length ?? 0);
        Start = Math.Min(Behind, before?.End ?? 0);
        End = Start + block.Draft.Text.Length;
        Offset = previous is null ? 0 : previous.Offset + previous.End - Start;
        Text = string.Concat(before?.Text[(before.End - Start)..before.End], block.Draft.Text, after?.Draft.Text[..ahead]);

        sources = new int[Text.Length + 1];
        before?.sources.AsSpan(before.End - Start, Start).CopyTo(sources);
        for (int at = Start; at <= Text.Length; at++)
            sources[at] = at <= End ? block.Start + block.Draft.SourceOf(at - Start) : after!.Start + after.Draft.SourceOf(at - End);
    }

    public Run Run { get; }

    public string Text { get; }

    /// <summary>Where the block starts in <see cref="Text"/>.</summary>
    public int Start { get; }

    public int End { get; }

    /// <summary>Added to an index, it counts through the repaired text of the whole request.</summary>
    public int Offset { get; }

    public static IEnumerable<Excerpt> Of(IEnumerable<Block> blocks)
    {
        Excerpt? previous = null;
        Block? waiting = null;
        foreach (var block in blocks)
        {
            if (waiting is not null)
                yield return previous = new Excerpt(previous, waiting, block);
            waiting = block;
        }

        if (waiting is not null)
            yield return new Excerpt(previous, waiting, null);
    }

    /// <summary>Where an index of the text, up to its length, lies in the run.</summary>
    public int SourceOf(int index) => sources[index];

    public string? HintAt(int index) => Run.PartAt(sources[index]).Fragment.Hint;

    /// <summary>The text that a token at an index may cover. Past a change of hint it may take a unit, but no other number.</summary>
    public ReadOnlySpan<char> WithinReachOf(int index)
    {
        if (Run.HasOneHint)
            return Text;
        string? hint = HintAt(index);
        bool hasChanged = false;
        for (int at = index + 1; at < Math.Min(Text.Length, index + LongestToken); at++)
        {
            string? other = HintAt(at);
            hasChanged |= other != hint;
            if (hasChanged && (other is not null || char.IsDigit(Text[at])))
                return Text.AsSpan(0, at);
        }

        return Text;
    }
}
