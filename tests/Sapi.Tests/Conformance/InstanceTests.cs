using System.Runtime.InteropServices;

namespace SapiVoices.Sapi.Tests.Conformance;

internal sealed unsafe class InstanceTests(Sample sample) : VoiceFixture(sample)
{
    [Test]
    public void Check03BothInterfacesShareOneIdentity()
    {
        Marshal.QueryInterface(Engine.Pointer, in EngineDll.UnknownId, out nint first);
        Marshal.QueryInterface(Engine.WithToken, in EngineDll.UnknownId, out nint second);

        Assert.That(first, Is.Not.EqualTo((nint)0).And.EqualTo(second));
        Assert.That(new[] { Marshal.Release(first), Marshal.Release(second) }, Is.EqualTo(new[] { 3, 2 }));
    }

    [Test]
    public void Check03TokenAndSiteReferencesBalance()
    {
        var (replaced, token, site) = (new FakeToken(Sample.Language), new FakeToken(Sample.Language), new FakeSite());
        using (var engine = Published.Engine.Create())
        {
            engine.SetObjectToken(replaced.Pointer);
            engine.SetObjectToken(token.Pointer);
            engine.Speak(site, Sample.Sentence);
            Assert.That((replaced.References, token.References, site.References), Is.EqualTo((1, 2, 1)));
        }

        Assert.That(token.References, Is.EqualTo(1));
    }

    [Test]
    public void Check06ABareTokenWorksAndIsHandedBack()
    {
        var token = new FakeToken(Sample.Language);
        using var engine = Published.Engine.Create();
        nint returned;

        Assert.That(engine.SetObjectToken(token.Pointer), Is.Zero);
        Assert.That(engine.GetObjectToken(&returned), Is.Zero);
        Assert.That((returned, token.References), Is.EqualTo((token.Pointer, 3)));
        Assert.That(engine.Speak(Sample.Sentence).SoundsLike(Plain));
    }

    [Test]
    public void Check08TheFormatIsFreeablePcmWhateverIsWanted([Values] bool foreign)
    {
        Guid wantedId = RawEngine.WaveFormatId, formatId;
        byte* floatStereo = stackalloc byte[] { 3, 0, 2, 0, 0x80, 0xBB, 0, 0, 0, 0xDC, 5, 0, 8, 0, 32, 0, 0, 0 };
        byte* format;

        Assert.That(Engine.GetOutputFormat(foreign ? &wantedId : null, foreign ? floatStereo : null, &formatId, &format), Is.Zero);

        int[] fields = [*(ushort*)format, *(ushort*)(format + 2), *(int*)(format + 4), *(int*)(format + 8), *(ushort*)(format + 12), *(ushort*)(format + 14), *(ushort*)(format + 16)];
        Marshal.FreeCoTaskMem((nint)format);
        Assert.That((Guid)formatId, Is.EqualTo(RawEngine.WaveFormatId));
        Assert.That(Plain.SampleRate, Is.AnyOf(16000, 22050));
        Assert.That(fields, Is.EqualTo(new[] { 1, 1, Plain.SampleRate, 2 * Plain.SampleRate, 2, 16, 0 }));
    }

    [Test]
    public void Check32EightInstancesOnEightThreadsMatchOneAlone()
    {
        string[] texts = [.. Enumerable.Range(0, 8).Select(index => $"{Sample.Sentences(2)}{index * 137} Windows {Sample.Words[index % Sample.Words.Length]}")];
        using var together = new Barrier(texts.Length);
        var threads = texts.Select(text => Task.Factory.StartNew(
            () =>
            {
                together.SignalAndWait();
                using var engine = Published.Engine.Create(Sample.Language);
                return Enumerable.Range(0, 3).Select(_ => engine.Speak(text)).ToList();
            },
            TaskCreationOptions.LongRunning)).ToList();

        foreach (var (text, recordings) in texts.Zip(Task.WhenAll(threads).Result))
            Assert.That(recordings, Has.All.Matches<Recording>(Engine.Speak(text).SoundsLike));
    }
}
