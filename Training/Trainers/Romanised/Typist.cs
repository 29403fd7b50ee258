namespace SapiVoices.Trainers.Romanised;

/// <summary>One writer's way of typing a language in Latin letters. Each mostly keeps to one spelling of each letter.</summary>
internal abstract class Typist(Random random)
{
    private const double SlipShare = 0.05;

    private readonly Dictionary<string, string> habits = [];

    protected Random Random => random;

    /// <summary>Types a clean word.</summary>
    public abstract string Type(string word);

    /// <summary>Picks among spellings with spaces between them. One that is listed more often is more usual.</summary>
    protected string Habit(string spellings)
    {
        string[] choices = spellings.Split(' ');
        string picked = choices[random.Next(choices.Length)];
        return habits.TryAdd(spellings, picked) || random.NextDouble() < SlipShare ? picked : habits[spellings];
    }
}
