namespace SapiVoices.Trainers.Acoustics;

/// <summary>One folder of the public recordings.</summary>
/// <param name="Language">Its language's code.</param>
/// <param name="Folder">Its folder under speech/.</param>
/// <param name="SampleRate">That of the original recordings.</param>
/// <param name="Gender">Null where many people speak; their clips are then grouped by pitch.</param>
/// <param name="Weight">How often each of its diphones is drawn in training, beside those of other corpora.</param>
/// <param name="Credit">Its authors and licence.</param>
internal sealed record Corpus(string Language, string Folder, int SampleRate, VoiceGender? Gender, double Weight, string Credit)
{
    public static IReadOnlyList<Corpus> All { get; } =
    [
        new("ru", "ru/festvox-nsh", 16000, VoiceGender.Male, 1, "Russian voice msu_ru_nsh, (c) 2005 Nickolay V. Shmyrev, BSD-like licence"),
        new("en", "en/cmu-arctic-slt", 16000, VoiceGender.Female, 1.3, "CMU ARCTIC slt, (c) 2003 Carnegie Mellon University, CMU ARCTIC licence"),
        new("si", "si/pathnirvana", 22050, VoiceGender.Female, 1.2, "Path Nirvana Sinhala TTS dataset, (c) 2021 Path Nirvana Foundation, GPL"),
        new("yue", "yue/jyutnet-syllables", 22050, VoiceGender.Male, 1.2, "Cantonese syllables of 粵音資料集叢, CC BY-SA 4.0"),
        new("cmn", "cmn/chenwang-syllables", 22050, VoiceGender.Female, 1, "Mandarin syllables, (c) 2013 Wang Chen, Lopez Hugo, Vion Nicolas, CC BY-SA 3.0"),
        new("mk", "mk/commonvoice-words", 16000, null, 0.5, "Macedonian words of Mozilla Common Voice 17, cut by viktor1223, CC0"),
        new("th", "th/commonvoice-sample", 22050, null, 1.5, "Thai sentences of Mozilla Common Voice 6.1, CC0"),
    ];

    /// <summary>Whether its clips are words cut from running speech, with scraps of their neighbours at the edges.</summary>
    public bool IsCutFromSentences => Language == "mk";

    public static Corpus Of(string language) => All.Single(corpus => corpus.Language == language);

    /// <summary>The English listening test reads the last prompts; Sinhala keeps a tenth of its sentences for measuring prosody.</summary>
    public bool IsHeldOut(string id) => Language switch
    {
        "en" => string.CompareOrdinal(id, "arctic_b0400") >= 0,
        "si" => DataSplit.Of(id) == Split.Test,
        _ => false,
    };
}
