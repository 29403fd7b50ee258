using SapiVoices.Frontend.Learning;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.LetterToSound;

/// <summary>A trained reader of spellings, for any script. It is thread-safe and takes linear time.</summary>
internal sealed class LetterToSoundModel
{
    public const string Kind = "letter-to-sound model";
    public const int Version = 1;
    public const string BeamSection = "beam";

    private const int WidestBeam = 64;

    private readonly LabelSet labels;
    private readonly QuantisedWeights weights;
    private readonly int beamWidth;

    private LetterToSoundModel(ModelFile file)
    {
        labels = LabelSet.Read(file);
        weights = QuantisedWeights.Read(file);
        beamWidth = file.Array<int>(BeamSection).Span is [> 0 and <= WidestBeam and var width] ? width : throw file.Damaged("its beam width is wrong");
    }

    /// <exception cref="VoiceDataException">The file is missing or damaged.</exception>
    public static LetterToSoundModel Open(string path) => new(ModelFile.Open(path, Kind, Version));

    /// <summary>Whether training saw every one of these letters.</summary>
    public bool Knows(string letters) => !letters.AsSpan().ContainsAnyExcept(labels.Letters);

    /// <summary>The symbols of the best reading. Letters that training never saw are silent, so it may be empty.</summary>
    public List<string> Read(Spelling word)
    {
        var search = new BeamSearch(labels, weights, beamWidth, word);
        while (!search.IsDone)
            search.Advance();

        var symbols = new List<string>(word.Letters.Length + 4);
        foreach (int label in search.BestLabels(search.Position))
        {
            foreach (ushort symbol in labels.ChunkOf(label))
                symbols.Add(labels.Symbols[symbol]);
        }

        return symbols;
    }
}
