using System.Net;
using System.Text;
using SapiVoices.Builder.Audio;
using SapiVoices.Trainers.Judging;

namespace SapiVoices.Trainers.Samples;

/// <summary>A page that holds its own style, script and sounds, so that it can be sent as one file.</summary>
internal sealed class HtmlPage(string title)
{
    public static readonly string SourceFolder = Path.Combine("Training", "Trainers", "Samples");

    private readonly StringBuilder body = new();

    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    public static string Source(string name) => File.ReadAllText(Path.Combine(SourceFolder, "Page", name));

    public static string Player(Voice voice, string text, double rate, string label) =>
        $"<audio controls aria-label=\"{Escape(label)}\" src=\"data:audio/wav;base64,{Convert.ToBase64String(Utterance.Of(voice, text, rate).ToRecording().ToWave())}\"></audio>";

    public void Add(string html) => body.Append(html).Append('\n');

    public void Save(string path) => File.WriteAllText(path, $"""
        <!doctype html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width">
        <title>{Escape(title)}</title>
        <style>{Source("style.css")}</style>
        <main>
        <h1>{Escape(title)}</h1>
        {body}</main>
        </html>
        """);
}
