namespace SapiVoices.Synth.Rendering;

/// <summary>Sums overlapping grains in a window that slides along the speech. Full scale is 1.</summary>
internal sealed class OverlapAdder
{
    /// <summary>How far before its time a grain may start: one period of a low voice.</summary>
    public const int ReachBack = 448;

    /// <summary>How far after its time a grain may end.</summary>
    public const int ReachAhead = 2048;

    private readonly float[] window = new float[4 * ReachAhead];
    private long origin = -ReachBack;
    private long taken;

    /// <summary>The samples from <paramref name="start"/> on, to add a grain to.</summary>
    public Span<float> At(long start, int length)
    {
        if (start + length > origin + window.Length)
            Slide();
        return window.AsSpan((int)(start - origin), length);
    }

    /// <summary>Gives up to <paramref name="count"/> of the oldest samples, which no grain may touch again.</summary>
    public ReadOnlySpan<float> Peek(int count) => At(taken, Math.Min(count, ReachAhead));

    public void Advance(int count) => taken += count;

    private void Slide()
    {
        int spent = (int)(taken - origin);
        window.AsSpan(spent).CopyTo(window);
        window.AsSpan(window.Length - spent).Clear();
        origin = taken;
    }
}
