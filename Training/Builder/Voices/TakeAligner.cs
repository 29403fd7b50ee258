using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Synth.Prosody;

namespace SapiVoices.Builder.Voices;

/// <summary>Labels the takes that came with only a text.</summary>
internal sealed class TakeAligner(Transcriber transcriber, string language, PhoneModels seed)
{
    private const int Rounds = 5, LongestText = 2000;

    public List<Take> Align(List<Take> takes, Speaker speaker, BuildLog log)
    {
        var labelled = takes.FindAll(take => take.Text is null);
        var unlabelled = takes.FindAll(take => take.Text is not null);
        if (unlabelled.Count == 0)
            return labelled;

        const string Stage = "Finding each sound in the recordings";
        log.Progress(Stage, 0);
        var transcribed = unlabelled.ConvertAll(take => (AlignmentFeatures.Of(take.Frames, speaker), Words: take.Text!.Length > LongestText ? [] : transcriber.Words(take.Text, language)));
        foreach (var (take, aligned) in unlabelled.Zip(ForcedAligner.AlignAll(transcribed, seed, Rounds, round => log.Progress(Stage, (double)round / Rounds))))
        {
            if (aligned is null)
            {
                log.Skip(take.Id, "Its text has no words, or more than it has time for.");
                continue;
            }

            BurstFinder.Refine(aligned.Labels, take.Frames);
            labelled.Add(WithSyllables(take, aligned.Labels));
        }

        return labelled;
    }

    /// <summary>The aligner hears a diphthong as two vowels and knows no syllables; the text restores both.</summary>
    private Take WithSyllables(Take take, PhoneLabel[] parts)
    {
        var wanted = new Queue<(Phone Phone, bool Starts)>(
            transcriber.Phrases(take.Text!, language).SelectMany(SyllablePlace.Of).SelectMany(place => place.Phones.Select((phone, i) => (phone, i == 0))));
        var (labels, starts) = (new List<PhoneLabel>(), new List<bool>());
        for (int i = 0; i < parts.Length; i++)
        {
            var (phone, startsSyllable) = parts[i].Phone == Phone.Silence ? (Phone.Silence, true) : wanted.Dequeue();
            labels.Add(phone.IsDiphthong ? new PhoneLabel(phone, parts[i].Start, parts[i].End, parts[++i].End) : parts[i]);
            starts.Add(startsSyllable);
        }

        return take with { Labels = [.. labels], SyllableStarts = [.. starts] };
    }
}
