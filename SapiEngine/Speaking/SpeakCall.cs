using SapiVoices.SapiEngine.Com;
using SharpGen.Runtime;

namespace SapiVoices.SapiEngine.Speaking;

/// <summary>One call of Speak: pulls samples and events from the voice, pushes them to the host, and obeys it in between.</summary>
internal sealed class SpeakCall(Voice voice, UserSettings settings, EngineSite site)
{
    private const int PollsPerSecond = 50;

    private readonly SiteOutput output = new(site);
    private Result writeResult = Result.Ok;

    /// <summary>Speaks what can be spoken. A synthesis error is the result only if it left no sound at all.</summary>
    public int Run(List<Fragment> fragments)
    {
        int? firstFailure = null;
        var salvage = new Salvage(fragments);
        while (salvage.NextPart() is { } part)
        {
            try
            {
                if (!Play(part, salvage))
                    break;
            }
            catch (Exception error)
            {
                firstFailure ??= EngineLog.Failure("Part of an utterance", error);
                salvage.Fail();
            }
        }

        if (settings.LogLevel == LogLevel.Debug)
            EngineLog.Write(LogLevel.Debug, "Spoke {Fragments} fragments as {Bytes} bytes; Write gave 0x{Result:X8}", fragments.Count, output.BytesWritten, writeResult.Code);
        if (writeResult.Failure)
            return writeResult.Code;
        return output.BytesWritten == 0 && firstFailure is { } failure ? failure : Result.Ok.Code;
    }

    /// <returns>False if the host wants no more.</returns>
    private bool Play(IReadOnlyList<Fragment> part, Salvage salvage)
    {
        if (site.GetActions().HasFlag(SiteActions.Abort))
            return false;

        // Narrator and JAWS send these all the time. They need no synthesis, so they cannot fail.
        if (part.All(fragment => fragment.Kind == FragmentKind.Bookmark))
        {
            foreach (var bookmark in part)
                output.RaiseBookmark(bookmark.Text.ToString());
            return true;
        }

        var speech = voice.Speak(part, settings.Reading);
        speech.ReportsPhonemes = output.WantsPhonemes;
        Obey(SiteActions.Rate | SiteActions.Volume, speech);
        Span<short> samples = stackalloc short[voice.SampleRate / PollsPerSecond];
        do
        {
            while (speech.TryTakeEvent(out var due))
            {
                salvage.Note(due);
                output.Raise(due, salvage.InEmphasis);
            }

            int count = speech.Read(samples);
            if (count == 0)
                return true;
            writeResult = output.Write(samples[..count]);
        }
        while (writeResult.Success && Obey(site.GetActions(), speech));
        return false;
    }

    /// <returns>False if the host wants no more.</returns>
    private bool Obey(SiteActions actions, Speech speech)
    {
        if (actions.HasFlag(SiteActions.Abort))
            return false;
        if (actions.HasFlag(SiteActions.Rate))
            speech.Rate = SapiScale.Rate(site.GetRate()) * settings.Boost;
        if (actions.HasFlag(SiteActions.Volume))
            speech.Volume = SapiScale.Volume(site.GetVolume());
        return !actions.HasFlag(SiteActions.Skip) || Skip(speech);
    }

    /// <returns>False if the text ran out first, which leaves the rest of the skip to the host.</returns>
    private bool Skip(Speech speech)
    {
        int? wanted = site.GetSentencesToSkip();
        int skipped = wanted is { } count ? speech.SkipSentences(count) : 0;
        site.CompleteSkip(skipped);
        return wanted is null || skipped == wanted;
    }
}
