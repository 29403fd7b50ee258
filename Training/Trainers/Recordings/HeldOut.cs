namespace SapiVoices.Trainers.Recordings;

/// <summary>The recordings that the judges' lists draw on, and any other reading of the same texts.</summary>
internal sealed class HeldOut(TrainingContext context, string language)
{
    /// <summary>The English listener reads this prompt and those after it.</summary>
    private const string FirstEnglishTest = "arctic_b0400";

    private readonly HashSet<string> textsAndIds =
    [
        .. from list in (string[])[$"ear-{language}.tsv", $"ear-{language}-dev.tsv"]
           where context.Judges is not null && File.Exists(context.JudgesFile("listening", list))
           from line in File.ReadLines(context.JudgesFile("listening", list))
           from column in line.Split('\t')
           select column.Replace(" ", "", StringComparison.Ordinal),
    ];

    public bool Holds(Clip clip) => language == "en"
        ? string.CompareOrdinal(clip.Id, FirstEnglishTest) >= 0
        : textsAndIds.Contains(clip.Id) || textsAndIds.Contains(clip.Text.Replace(" ", "", StringComparison.Ordinal));
}
