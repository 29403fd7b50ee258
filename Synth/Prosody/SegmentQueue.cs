namespace SapiVoices.Synth.Prosody;

/// <summary>Steps through segments, planning no further ahead than someone looks.</summary>
internal sealed class SegmentQueue(IEnumerable<Segment> segments)
{
    private readonly IEnumerator<Segment> source = segments.GetEnumerator();
    private readonly List<Segment> ahead = [];
    private Segment? current;

    public Segment? Previous { get; private set; }

    public Segment Current => current ?? throw new InvalidOperationException("There is no current segment.");

    /// <summary>The segment so many places after the current one, if there is one.</summary>
    public Segment? Ahead(int distance)
    {
        while (ahead.Count < distance && source.MoveNext())
            ahead.Add(source.Current);
        return distance <= ahead.Count ? ahead[distance - 1] : null;
    }

    public bool MoveNext()
    {
        if (Ahead(1) is not { } next)
            return false;
        (Previous, current) = (current, next);
        ahead.RemoveAt(0);
        return true;
    }
}
