using System.Xml;
using SapiVoices.Frontend.Input;

namespace SapiVoices;

/// <summary>Reads the Speech Synthesis Markup Language: break, mark, prosody, emphasis, say-as, sub, phoneme, lang, voice, p and s.</summary>
public static class Ssml
{
    /// <summary>Turns a document, or the contents of its <c>speak</c> element, into fragments whose offsets index <paramref name="ssml"/>.</summary>
    /// <exception cref="FormatException">It is not well formed, uses a declared entity, or has a value that makes no sense. The message gives the line.</exception>
    public static IReadOnlyList<Fragment> Parse(string ssml)
    {
        ArgumentNullException.ThrowIfNull(ssml);
        try
        {
            return new SsmlReader(ssml).Read();
        }
        catch (XmlException error)
        {
            throw new FormatException($"The SSML cannot be read: {error.Message}", error);
        }
    }
}
