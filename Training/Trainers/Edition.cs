using System.IO.Hashing;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers;

/// <summary>
/// What a text model learns from, and where it is kept. The shipped edition learns from all the data. A twin is trained in the
/// same way without the words and sentences that it is scored on, and lives in the cache.
/// </summary>
/// <param name="Context">The task's folders.</param>
/// <param name="Scored">The split that a twin is scored on; null for the shipped edition.</param>
internal sealed record Edition(TrainingContext Context, Split? Scored)
{
    public DataFolder VoiceData { get; } = new(Scored is null ? Context.VoiceData : Path.Combine(Context.Cache, $"twin-{Scored}"));

    public static Edition Shipped(TrainingContext context) => new(context, null);

    /// <summary>The twin for the test split or, given the argument <c>development</c>, the one for trying out a change.</summary>
    public static Edition Twin(TrainingContext context, string language)
    {
        var twin = new Edition(context, context.Arguments.Contains("development") ? Split.Development : Split.Test);
        string folder = Directory.CreateDirectory(twin.VoiceData.PathOf(language)).FullName;
        string[] shipped = Directory.GetFiles(Path.Combine(context.VoiceData, language));
        foreach (string file in shipped.Where(file => Path.GetExtension(file) != ".model"))
            File.Copy(file, Path.Combine(folder, Path.GetFileName(file)), overwrite: true);
        return twin;
    }

    public bool Learns(Split split) => Scored is null || (split != Scored && split != Split.Test);

    public string PathOf(string language, string model) => VoiceData.Subfolder(language).PathOf(model);

    /// <summary>Trains a twin's model, unless the cache holds the test twin of the very model that is shipped now.</summary>
    public void Ensure(string language, string model, Action<Edition> train)
    {
        string note = PathOf(language, model) + ".twin-of";
        string shipped = Convert.ToHexString(XxHash3.Hash(File.ReadAllBytes(Shipped(Context).PathOf(language, model))));
        if (Scored == Split.Test && File.Exists(note) && File.ReadAllText(note) == shipped)
            return;
        train(this);
        File.WriteAllText(note, shipped);
    }
}
