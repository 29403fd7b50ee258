using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Inventories;
using SapiVoices.Synth.Prosody;

namespace SapiVoices.Builder.Acoustics;

/// <summary>Makes a complete voice from the acoustic model: every ordered pair of its language's phones, and of English.</summary>
internal sealed class InventoryGenerator(AcousticModel model, DataFolder voiceData)
{
    public const string English = "en";

    /// <summary>Silence, the phones of the language's phones.txt, and the allophones that its prosody rules add.</summary>
    public static PhoneSet PhonesOf(DataFolder voiceData, string language)
    {
        var listed = voiceData.Subfolder(language).ReadTable("phones.txt", 2).SelectMany(row => row[1].Split(' ')).Select(symbol => Phone.Parse(symbol));
        var allophones = new LanguageProsody(ProsodyTable.Load(voiceData, language)).ReleasedAllophones;
        return new PhoneSet(language, [.. listed.Concat(allophones).Prepend(Phone.Silence).Distinct()]);
    }

    public DiphoneRenderer RendererFor(string language, VoiceDesign design) =>
        new(model, design, new DurationModel(ProsodyTable.Load(voiceData, language)), wholeDiphthongs: language == English);

    public ModelFileWriter Generate(VoiceHeader header, VoiceDesign own, VoiceDesign english)
    {
        PhoneSet[] sets = [PhonesOf(voiceData, header.Language), PhonesOf(voiceData, English)];
        var (diphones, frames) = (new List<Diphone>(), new List<byte>());
        HalfUnit Store(RenderedHalf half)
        {
            var unit = new HalfUnit(frames.Count / SpectralFrame.Size, (ushort)half.Frames.Length, (ushort)Math.Max(1, half.Seconds * 1000));
            Span<byte> bytes = stackalloc byte[SpectralFrame.Size];
            foreach (float[] frame in half.Frames)
            {
                SpectralFrame.Encode(frame, bytes);
                frames.AddRange(bytes);
            }

            return unit;
        }

        foreach (var (set, design) in sets.Zip([own, english]))
        {
            var pairs = set.Phones.SelectMany(first => set.Phones.Select(second => (first, second))).ToList();
            diphones.AddRange(RendererFor(set.Language, design).Render(pairs).Select(halves => new Diphone(Store(halves.Leaving), Store(halves.Entering))));
        }

        return SpectralInventory.Write(header.StartFile(), sets, [.. diphones], [.. frames]);
    }
}
