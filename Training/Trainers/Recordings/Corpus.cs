namespace SapiVoices.Trainers.Recordings;

/// <summary>One folder of the public recordings.</summary>
/// <param name="Folder">Its folder under speech/, which starts with its language's code.</param>
/// <param name="SampleRate">Twice the highest frequency that it holds.</param>
/// <param name="Gender">Null where many people speak.</param>
/// <param name="Weight">How often each of its diphones is drawn in training, beside those of other corpora.</param>
/// <param name="Credit">Its authors and licence.</param>
internal sealed record Corpus(string Folder, int SampleRate, VoiceGender? Gender, double Weight, string Credit)
{
    private const string Volunteers = "anonymous volunteers of Mozilla Common Voice";
    private const string Khmer = "Khmer sentences of OpenSLR 42, Google, CC BY-SA 4.0";

    public static IReadOnlyList<Corpus> All { get; } =
    [
        new("th/commonvoice22-delta", 22050, null, 2, $"Thai sentences by {Volunteers} 22, CC0"),
        new("th/commonvoice-sample", 22050, null, 1.2, $"Thai sentences by {Volunteers} 6.1, CC0"),
        new("km/openslr42-four-clips", 16000, VoiceGender.Female, 3, Khmer),
        new("km/openslr42-one-clip", 22050, VoiceGender.Female, 3, Khmer),
        new("mk/commonvoice-words", 16000, null, 0.8, $"Macedonian words by {Volunteers} 17, cut by viktor1223, CC0"),
        new("si/pathnirvana", 22050, VoiceGender.Female, 4,
            "Path Nirvana Sinhala TTS dataset, (c) 2021 Path Nirvana Foundation, GPL; "
            + "it may also be a condition that the speech generated is not obscene or offensive"),
        new("en/cmu-arctic-slt", 16000, VoiceGender.Female, 1, "CMU ARCTIC slt, (c) 2003 Carnegie Mellon University, CMU ARCTIC licence"),
        new("ru/festvox-nsh", 13500, VoiceGender.Male, 0.5, "Russian voice msu_ru_nsh, (c) 2005 Nickolay V. Shmyrev, BSD-like licence"),
        new("yue/jyutnet-syllables", 22050, VoiceGender.Male, 0.5, "Cantonese syllables of 粵音資料集叢, CC BY-SA 4.0"),
        new("cmn/chenwang-syllables", 22050, VoiceGender.Female, 0.6,
            "Mandarin syllables, (c) 2013 Wang Chen, Lopez Hugo, Vion Nicolas, CC BY-SA 3.0"),
    ];

    public static IEnumerable<string> Languages => All.Select(corpus => corpus.Language).Distinct();

    public string Language => Folder.Split('/')[0];

    /// <summary>Whether its clips are words cut from running speech, with scraps of their neighbours at the edges.</summary>
    public bool IsCutFromSentences => Language == "mk";

    /// <summary>Whether its licence may limit what is said, so that it shapes only its own language's voices.</summary>
    public bool IsRestricted => Language == "si";

    public static IEnumerable<Corpus> Of(string language) => All.Where(corpus => corpus.Language == language);

    public static string Credits(IEnumerable<Corpus> corpora) => string.Join("; ", corpora.Select(corpus => corpus.Credit).Distinct());

    public string PathIn(TrainingContext context, params ReadOnlySpan<string> names) =>
        Path.Combine([context.Corpora, "speech", Folder, .. names]);
}
