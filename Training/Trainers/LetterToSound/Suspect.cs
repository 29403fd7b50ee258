namespace SapiVoices.Trainers.LetterToSound;

/// <summary>A dictionary's entry that a model which never saw it reads otherwise.</summary>
/// <param name="Word">Its clean spelling.</param>
/// <param name="Entry">The dictionary's reading.</param>
/// <param name="Guess">The model's, or what the witness makes of it.</param>
/// <param name="Witness">What else speaks against the entry; null if nothing does, so that it stands as an irregular word.</param>
internal sealed record Suspect(string Word, string[] Entry, string[] Guess, string? Witness)
{
    /// <summary>Replaces each entry that has a witness against it by the guess, and writes all suspects to a file for review.</summary>
    public static void Mend(Dictionary<string, string[]> readings, List<Suspect> suspects, Dictionary<string, int> ranks, string reportPath)
    {
        foreach (var suspect in suspects.Where(suspect => suspect.Witness is not null))
            readings[suspect.Word] = suspect.Guess;
        File.WriteAllLines(
            reportPath,
            from suspect in suspects
            orderby ranks.GetValueOrDefault(suspect.Word, int.MaxValue)
            select $"{suspect.Word}\t{string.Join(' ', suspect.Entry)}\t{string.Join(' ', suspect.Guess)}\t{suspect.Witness}");
        var counts = suspects.CountBy(suspect => suspect.Witness ?? "kept").Select(count => $"{count.Key} {count.Value}");
        Console.WriteLine($"{suspects.Count} of {readings.Count} entries are suspect ({string.Join(", ", counts)}): see {reportPath}.");
    }
}
