using System.Globalization;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Synth.Inventories;

/// <summary>What every voice file says about its speaker, whatever kind of units it holds.</summary>
/// <param name="Language">The code of the language that it speaks.</param>
/// <param name="Gender">As SAPI lists it.</param>
/// <param name="SampleRate">Of its speech, in Hz.</param>
/// <param name="Pitch">The speaker's middle pitch, in Hz.</param>
/// <param name="Credits">Whose recordings it comes from, and their licences.</param>
internal sealed record VoiceHeader(string Language, VoiceGender Gender, int SampleRate, float Pitch, string Credits)
{
    public const string FileKind = "voice";
    public const string FileExtension = ".voice";
    public const int FormatVersion = 1;

    public static VoiceHeader Read(ModelFile file)
    {
        if (file.Text("speaker").Split('\t') is [var language, var gender and ("male" or "female"), var rateText, var pitchText]
            && int.TryParse(rateText, CultureInfo.InvariantCulture, out int rate) && rate is 16000 or 22050
            && float.TryParse(pitchText, CultureInfo.InvariantCulture, out float pitch) && pitch is >= 50 and <= 500)
        {
            return new VoiceHeader(language, gender == "male" ? VoiceGender.Male : VoiceGender.Female, rate, pitch, file.Text("credits"));
        }

        throw file.Damaged("its speaker's details make no sense");
    }

    /// <summary>Starts a voice file, to which the units are then added.</summary>
    public ModelFileWriter StartFile() => new ModelFileWriter(FileKind, FormatVersion)
        .Add("speaker", string.Create(CultureInfo.InvariantCulture, $"{Language}\t{(Gender == VoiceGender.Male ? "male" : "female")}\t{SampleRate}\t{Pitch:0.#}"))
        .Add("credits", Credits);
}
