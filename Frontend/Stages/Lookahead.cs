namespace SapiVoices.Frontend.Stages;

/// <summary>Reads a lazy sequence, and can look at what is still to come.</summary>
internal sealed class Lookahead<T>(IEnumerator<T> source)
    where T : struct
{
    private readonly List<T> waiting = [];

    public bool TryTake(out T next)
    {
        if (waiting.Count == 0)
        {
            bool hasNext = source.MoveNext();
            next = hasNext ? source.Current : default;
            return hasNext;
        }

        next = waiting[0];
        waiting.RemoveAt(0);
        return true;
    }

    /// <summary>The item that so many others precede; null past the end.</summary>
    public T? Peek(int skipped)
    {
        while (waiting.Count <= skipped && source.MoveNext())
            waiting.Add(source.Current);
        return skipped < waiting.Count ? waiting[skipped] : null;
    }
}
