namespace SapiVoices.Builder.Voices;

/// <summary>Tells of progress in a few whole lines, which a screen reader reads once each, and keeps the list of skipped recordings.</summary>
internal sealed class BuildLog(Action<string> write)
{
    private const int StepsInAStage = 4;

    private (string Stage, int Step) last = ("", 0);

    public List<SkippedRecording> Skipped { get; } = [];

    public void Say(string line) => write(line);

    public void Progress(string stage, double shareDone)
    {
        var now = (stage, Step: (int)(shareDone * StepsInAStage));
        if (now != last && now.Step < StepsInAStage)
            write(now.Step == 0 ? $"{stage}." : $"{stage}: {100 * now.Step / StepsInAStage} percent.");
        last = now;
    }

    public void Skip(string id, string reason)
    {
        Skipped.Add(new SkippedRecording(id, reason));
        write($"Skipped {id}. {reason}");
    }
}
