using SapiVoices.Builder.Acoustics;
using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Builder.Corpora;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Inventories;

namespace SapiVoices.Builder.Voices;

/// <summary>Which recordings to make a voice of.</summary>
internal sealed record SurveyOptions(string Folder)
{
    public const double DefaultMinutes = 60, MostMinutes = 240;

    /// <summary>Null if the folder's prompts name it.</summary>
    public string? Language { get; init; }

    public string? PhoneMapFile { get; init; }

    public string? Speaker { get; init; }

    /// <summary>Null to tell it by the pitch.</summary>
    public VoiceGender? Gender { get; init; }

    /// <summary>The most sound that is read. All of it is held in memory.</summary>
    public double Minutes { get; init; } = DefaultMinutes;
}

/// <summary>All that the builder finds in a folder of recordings. A voice and a report are both made from it.</summary>
/// <param name="Corpus">The folder.</param>
/// <param name="Header">The voice as it was recorded, without credits.</param>
/// <param name="Phones">Those of its language.</param>
/// <param name="Model">The speaker, as the acoustic model has learned them.</param>
/// <param name="Candidates">Every diphone of the language that was said, in order, judged.</param>
/// <param name="Skipped">The recordings that gave nothing.</param>
internal sealed record Survey(
    CorpusFolder Corpus, VoiceHeader Header, IReadOnlyList<Phone> Phones, SpeakerModel Model, List<Candidate> Candidates, IReadOnlyList<SkippedRecording> Skipped)
{
    /// <exception cref="InvalidDataException">The folder holds nothing that a voice can be made of.</exception>
    /// <exception cref="ArgumentException">The language is not given or not known.</exception>
    public static Survey Of(SurveyOptions options, DataFolder voiceData, string userFolder, BuildLog log)
    {
        var map = options.PhoneMapFile is null ? new PhoneMap() : PhoneMap.Read(options.PhoneMapFile);
        var corpus = new CorpusFolder(options.Folder, map, options.Speaker);
        string language = VoiceLanguage.Check(options.Language ?? corpus.Prompts?.Language, new LanguageCatalog(voiceData));
        log.Say($"Found {corpus.Entries.Count} recordings with {corpus.Layout}.");
        if (corpus.SpeakerCount > 1)
            log.Say($"They are those of speaker {corpus.Entries[0].Speaker}, one of {corpus.SpeakerCount}. Choose another with --speaker.");
        if (map.Unknown.Count > 0)
            log.Say($"These labels are not IPA, and are left out unless a phone map names them: {string.Join(' ', map.Unknown)}");

        var seed = PhoneModels.Load(voiceData.Subfolder(VoiceLibrary.VoicesFolder).PathOf(PhoneModels.FileName));
        var takes = RequireSome(TakeLoader.Load(corpus, options.Minutes, log));
        int sampleRate = takes[0].Audio.SampleRate;
        var gender = options.Gender ?? Speaker.GuessGender(takes.Select(take => take.Frames));
        var speaker = Speaker.Measure(takes.Select(take => take.Frames), gender, sampleRate);
        takes = RequireSome(new TakeAligner(new Transcriber(voiceData, userFolder), language, seed).Align(takes, speaker, log));

        var candidates = takes.SelectMany(take => Enumerable.Range(0, take.Labels.Length - 1).Select(index => new Candidate(take, index))).ToList();
        var model = new SpeakerModel(voiceData, language, speaker);
        model.Learn(candidates, log);
        UnitJudge.Judge(candidates, model);
        var misread = UnitJudge.Misread(candidates).ToList();
        misread.ForEach(take => log.Skip(take.Id, take.Clips.Count > 0 ? "It is badly clipped, or does not sound like its text." : "It does not sound like its text."));

        var phones = InventoryGenerator.PhonesOf(voiceData, language).Phones;
        bool IsOwn(Phone phone) => phone.Has(Traits.Unreleased) || phones.Contains(phone);
        candidates.RemoveAll(candidate => misread.Contains(candidate.Take) || !IsOwn(candidate.First.Phone) || !IsOwn(candidate.Second.Phone));
        return new Survey(corpus, new VoiceHeader(language, gender, sampleRate, speaker.Pitch, ""), phones, model, candidates, log.Skipped);
    }

    private static List<Take> RequireSome(List<Take> takes) => takes.Count > 0 ? takes : throw new InvalidDataException("None of the recordings can be used.");
}
