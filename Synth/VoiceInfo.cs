namespace SapiVoices;

/// <summary>The speaker's gender, as SAPI lists it.</summary>
public enum VoiceGender
{
    /// <summary>A man's voice.</summary>
    Male,

    /// <summary>A woman's voice.</summary>
    Female,
}

/// <summary>Describes an installed voice.</summary>
public sealed record VoiceInfo
{
    internal VoiceInfo(string path, Synth.Inventories.VoiceHeader header, bool isDefault, bool isShipped)
    {
        Path = path;
        Name = System.IO.Path.GetFileNameWithoutExtension(path);
        Language = header.Language;
        Gender = header.Gender;
        SampleRate = header.SampleRate;
        Credits = header.Credits;
        IsDefault = isDefault;
        IsShipped = isShipped;
    }

    /// <summary>The name to load it by, such as <c>km-male</c>.</summary>
    public string Name { get; }

    /// <summary>The code of its language, such as <c>km</c>.</summary>
    public string Language { get; }

    /// <summary>The speaker's gender.</summary>
    public VoiceGender Gender { get; }

    /// <summary>Samples a second.</summary>
    public int SampleRate { get; }

    /// <summary>Whether it is the shipped voice that its language's code loads.</summary>
    public bool IsDefault { get; }

    /// <summary>Whether it comes with SapiVoices, and is not one of the user's own.</summary>
    public bool IsShipped { get; }

    /// <summary>Whose recordings it comes from, and their licences.</summary>
    public string Credits { get; }

    /// <summary>Its file.</summary>
    public string Path { get; }
}
