using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers;

/// <summary>Makes a static method <c>void Run(TrainingContext)</c> a task that the trainer runs by name.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class TrainingTaskAttribute(string name, string description) : Attribute
{
    public string Name => name;

    public string Description => description;
}

/// <summary>Where a task reads and writes.</summary>
/// <param name="Corpora">The public data, holding <c>text</c> and <c>speech</c>.</param>
/// <param name="VoiceData">Receives the trained models.</param>
/// <param name="Cache">Holds intermediate results that are never committed.</param>
/// <param name="Arguments">What followed the task's name.</param>
internal sealed record TrainingContext(string Corpora, string VoiceData, string Cache, IReadOnlyList<string> Arguments)
{
    /// <summary>The folder that holds the outside judges in <c>tools</c> and their lists in <c>listening</c>, if one was named.</summary>
    public string? Judges { get; init; }

    /// <exception cref="IOException">No judges' folder was named.</exception>
    public string JudgesFile(string folder, string name) =>
        Path.Combine(Judges ?? throw new IOException("Name the folder of the judges and their lists, with -Judges DIR."), folder, name);

    public string TextFile(string language, string name) => Path.Combine(Corpora, "text", language, name);

    /// <summary>A folder of the trainers' source, which holds the lists that we wrote ourselves.</summary>
    public DataFolder OwnLists(string folder) => new(Path.Combine(VoiceData, "..", "Training", "Trainers", folder));
}
