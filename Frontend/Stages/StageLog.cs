namespace SapiVoices.Frontend.Stages;

/// <summary>What each stage has handed on so far, in words.</summary>
internal sealed class StageLog
{
    public List<(string Stage, List<string> Items)> Stages { get; } = [];
}

internal static class StageLogging
{
    /// <summary>Records a stage's items as the next stage asks for them. Without a log it costs nothing.</summary>
    public static IEnumerable<T> Show<T>(this IEnumerable<T> items, string stage, StageLog? log)
        where T : notnull
    {
        if (log is null)
            return items;
        var shown = new List<string>();
        log.Stages.Add((stage, shown));
        return items.Select(item =>
        {
            if (item.ToString() is { Length: > 0 } description)
                shown.Add(description);
            return item;
        });
    }
}
