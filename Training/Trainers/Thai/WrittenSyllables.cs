using SapiVoices.Frontend.Languages.Thai;

namespace SapiVoices.Trainers.Thai;

/// <summary>PyThaiNLP's list of syllables, which teaches that โครม is one syllable though it could be cut in two.</summary>
internal static class WrittenSyllables
{
    public static IEnumerable<ThaiExample> Read(TrainingContext context, Func<string, bool> isWanted, float trust) =>
        from spelling in File.ReadLines(context.TextFile("th", "syllables-pythainlp.txt"))
        where spelling.All(ThaiScript.IsLetter) && ThaiLexicon.IsCleanSpelling(spelling) && isWanted(spelling)
        let lattice = new SyllableLattice(spelling)
        let index = AsOne(lattice)
        where index is not null && lattice.Syllables[index.Value].Vowel!.IsWritten && !spelling.Contains("ทร")
        select new ThaiExample(lattice, [new AlignedReading([index.Value], [])], trust);

    /// <summary>The index of the cheapest syllable that covers a whole spelling and sounds each of its letters, if there is one.</summary>
    public static int? AsOne(SyllableLattice lattice) => (
        from candidate in lattice.Syllables.ToArray().Index()
        let syllable = candidate.Item
        where syllable is { From.Index: 0, Vowel: not null, SilentLetters: 0 } && syllable.To == lattice.End
        where syllable.Onset.Kind is not (OnsetKind.SilentR or OnsetKind.ThrAsS)
        orderby syllable.Cost
        select (int?)candidate.Index).FirstOrDefault();
}
