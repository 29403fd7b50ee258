using System.Security;
using SapiVoices.Installer.Com;
using SharpGen.Runtime;

namespace SapiVoices.Installer.Diagnosis;

/// <summary>Speaks the XML that NVDA sends. SAPI parses it before we see it, so plain text can work where NVDA is silent.</summary>
/// <param name="subject">The voice, as the findings name it.</param>
/// <param name="language">Its language.</param>
/// <param name="sampleRate">Of what is recorded.</param>
/// <param name="record">Has SAPI speak XML into memory.</param>
internal sealed class NvdaChecks(string subject, LanguageInfo language, int sampleRate, Func<string, SapiRecording> record)
{
    private const double SilenceSeconds = 0.5, LongestLetterSeconds = 2;
    private const string Remedy = "Run 'sapivoices doctor --report FILE', and send us that file.";

    private readonly string sample = SecurityElement.Escape(language.Sample);

    public IEnumerable<Finding> Run()
    {
        try
        {
            byte[] plain = record(Pitch(0, sample)).Audio;
            return [CheckCommands(plain), CheckEnglishPage(plain)];
        }
        catch (SharpGenException error) when (error.ResultCode == Result.NotImplemented)
        {
            return [Finding.Note("This SAPI, like Wine's, does not read XML, so what NVDA sends could not be tried.")];
        }
        catch (SharpGenException error)
        {
            return [new($"{subject} fails on NVDA's XML with error 0x{error.HResult:X8}.", Remedy)];
        }
    }

    private static string Pitch(int steps, string content) => $"<pitch absmiddle=\"{steps}\">{content}</pitch>";

    private string SampleMarkedAs(string lcid) => $"<lang langid=\"{lcid.ToLowerInvariant()}\">{sample}</lang>";

    private Finding CheckCommands(byte[] plain)
    {
        var heard = record(
            Pitch(0, $"{SampleMarkedAs(language.Lcid)}<Bookmark Mark=\"1\" />")
            + Pitch(15, $"<spell>A</spell><silence msec=\"{(int)(1000 * SilenceSeconds)}\" /><Bookmark Mark=\"2\" />"));
        double added = (heard.Audio.Length - plain.Length) / (double)sizeof(short) / sampleRate;
        string? fault = heard switch
        {
            { IsAudible: false } => "is silent",
            { Bookmarks: not [1, 2] } => "loses bookmarks, so Say All would stop,",
            _ when added < SilenceSeconds => "leaves something out",
            _ when added > SilenceSeconds + LongestLetterSeconds => "says more than it should",
            _ => null,
        };
        return fault is null ? new($"{subject} speaks NVDA's XML.") : new($"{subject} {fault} with NVDA's XML.", Remedy);
    }

    private Finding CheckEnglishPage(byte[] plain) => record(Pitch(0, SampleMarkedAs("409"))).Audio.AsSpan().SequenceEqual(plain)
        ? new($"{subject} also reads text that is marked as English.")
        : Finding.Note("SAPI gives text that is marked as English to another voice. In NVDA, turn off 'Automatic language switching'.");
}
