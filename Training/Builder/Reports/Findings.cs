using SapiVoices.Builder.Voices;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Builder.Reports;

/// <summary>A recording that is worth making again, and why.</summary>
internal sealed record Retake(string Id, string? Text, string Reason);

/// <summary>What a survey means for the speaker: what is covered, what is doubtful, and what to record again.</summary>
internal sealed class Findings
{
    public Findings(Survey survey)
    {
        var byDiphone = survey.Candidates.GroupBy(candidate => (First: Plain(candidate.First.Phone), Second: Plain(candidate.Second.Phone))).ToList();
        Recorded = [.. byDiphone.Where(alike => alike.Any(candidate => candidate.Flaw is Flaw.None or Flaw.Indistinct)).Select(alike => alike.Key)];

        // The most often said come first, since listeners will meet them most.
        Doubtful = [.. byDiphone.Where(alike => !Recorded.Contains(alike.Key)).OrderByDescending(alike => alike.Count()).Select(alike => alike.MinBy(candidate => candidate.Doubt)!)];
        Clipped = [.. survey.Candidates.Where(candidate => candidate.Flaw == Flaw.Clipped)];
        var texts = survey.Corpus.Entries.ToDictionary(entry => entry.Id, entry => entry.Text);
        var reasons = survey.Skipped.Select(skipped => (skipped.Id, skipped.Reason))
            .Concat(Clipped.Select(candidate => (candidate.Take.Id, Reason: "It is clipped.")))
            .Concat(Doubtful.GroupBy(candidate => candidate.Take.Id, NameOf).OrderByDescending(own => own.Count())
                .Select(own => (Id: own.Key, Reason: $"No good unit was found for {string.Join(", ", own)}.")));
        Retakes = [.. reasons.Distinct().GroupBy(item => item.Id, item => item.Reason).Select(own => new Retake(own.Key, texts[own.Key], string.Join(' ', own)))];
    }

    /// <summary>The diphones that were said well at least once.</summary>
    public HashSet<(Phone First, Phone Second)> Recorded { get; }

    /// <summary>The best candidate of each diphone that was said, but never well.</summary>
    public List<Candidate> Doubtful { get; }

    public List<Candidate> Clipped { get; }

    /// <summary>The most needed first.</summary>
    public List<Retake> Retakes { get; }

    public string Summary => $"Diphones recorded well: {Recorded.Count}. Said but doubtful: {Doubtful.Count}. Clipped units: {Clipped.Count}. Worth recording again: {Retakes.Count}.";

    public static string NameOf(Candidate candidate) => $"{candidate.First.Phone}-{candidate.Second.Phone}";

    /// <summary>The language's list has no separate unreleased stops.</summary>
    public static Phone Plain(Phone phone) => Phone.Parse(phone.Symbol.TrimEnd('\u031A'));
}
