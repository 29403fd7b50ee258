using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Recorded;
using SapiVoices.Synth.Rendering;

namespace SapiVoices.Synth.Inventories;

/// <summary>The sounds of one voice, read from its file. One instance serves all threads.</summary>
internal abstract class Inventory(VoiceHeader header)
{
    public VoiceHeader Header => header;

    /// <exception cref="VoiceDataException">The file is missing, damaged or too new.</exception>
    public static Inventory Open(string path)
    {
        var file = ModelFile.Open(path, VoiceHeader.FileKind, VoiceHeader.FormatVersion);
        try
        {
            return Read(file);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public static Inventory Read(ModelFile file) =>
        RecordedInventory.IsIn(file) ? new RecordedInventory(file, VoiceHeader.Read(file)) : new SpectralInventory(file, VoiceHeader.Read(file));

    /// <summary>A player for one speech, whose rate may be another voice's.</summary>
    public abstract UnitPlayer CreatePlayer(int sampleRate);
}
