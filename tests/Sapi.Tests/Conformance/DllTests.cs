using System.Runtime.InteropServices;
using SapiVoices.Installer.Com;
using SapiVoices.SapiEngine.Com;

namespace SapiVoices.Sapi.Tests.Conformance;

/// <summary>The checks that involve no voice.</summary>
internal sealed unsafe class DllTests
{
    [Test]
    public void Check01FourExportsResolveAndTheDllNeverUnloads()
    {
        Assert.That(new[] { "DllGetClassObject", "DllCanUnloadNow", "DllRegisterServer", "DllUnregisterServer" }, Has.All.Matches<string>(Published.Engine.Exports));
        Assert.That(Published.Engine.Call("DllCanUnloadNow"), Is.EqualTo(1));
    }

    [Test]
    public void Check02UnknownClassesInterfacesAndAggregationAreRefused()
    {
        Guid ours = EngineDll.ClassId, factory = EngineDll.FactoryId, foreign = RawEngine.WaveFormatId;
        nint* results = stackalloc nint[] { 1, 1, 1, 1 };

        Assert.That((uint)Published.Engine.GetClassObject(&foreign, &factory, results), Is.EqualTo(0x80040111));
        Assert.That((uint)Published.Engine.GetClassObject(&ours, &foreign, results + 1), Is.EqualTo(0x80004002));
        Assert.That((uint)Published.Engine.CreateInstance(0, foreign, results + 2), Is.EqualTo(0x80004002));
        Assert.That((uint)Published.Engine.CreateInstance(new FakeToken("km").Pointer, EngineDll.UnknownId, results + 3), Is.EqualTo(0x80040110));
        Assert.That(new Span<nint>(results, 4).ToArray(), Has.All.EqualTo((nint)0));
    }

    /// <summary>The host lays out its fragments by the same table, so every other check proves it of the binary.</summary>
    [Test]
    public void Check04StructuresMatchSapisHeaders()
    {
        static int[] Pick(int[] x86, int[] x64) => Environment.Is64BitProcess ? x64 : x86;

        Assert.That(LayoutOf<TextFragment>(), Is.EqualTo(Pick([0, 4, 56, 60, 64, 68], [0, 8, 80, 88, 92, 96])));
        Assert.That(LayoutOf<VoiceState>()[..10], Is.EqualTo(new[] { 0, 4, 6, 8, 12, 16, 20, 24, 28, 32 }));
        Assert.That(LayoutOf<VoiceState>()[10..], Is.EqualTo(Pick([36, 40, 44, 48, 52], [40, 48, 56, 64, 72])));
        Assert.That(LayoutOf<SiteEvent>(), Is.EqualTo(Pick([0, 2, 4, 8, 16, 20, 24], [0, 2, 4, 8, 16, 24, 32])));
        Assert.That(LayoutOf<WaveFormat>(), Is.EqualTo(new[] { 0, 2, 4, 8, 12, 14, 16, 18 }));
    }

    [Test]
    public void Check07NullArgumentsAndCallsBeforeATokenGiveErrors()
    {
        using var bare = Published.Engine.Create();
        using var ready = Published.Engine.Create("mk");
        using var text = new FragmentList(["да"]);
        nint site = new FakeSite().Pointer, pointer;
        Guid id = EngineDll.ClassId;
        byte* format;

        int[] results =
        [
            Published.Engine.GetClassObject(null, &id, &pointer), Published.Engine.GetClassObject(&id, null, &pointer), Published.Engine.GetClassObject(&id, &id, null),
            Published.Engine.CreateInstance(0, EngineDll.EngineId, null),
            bare.Speak(0, null, text.First, site), bare.GetOutputFormat(null, null, &id, &format), bare.SetObjectToken(0), bare.GetObjectToken(null),
            ready.Speak(0, null, 0, site), ready.Speak(0, null, text.First, 0), ready.GetOutputFormat(null, null, null, &format), ready.GetOutputFormat(null, null, &id, null),
        ];

        Assert.That(results, Has.All.Negative);
        Assert.That(ready.Speak("да").IsAudible());
    }

    /// <summary>The offset of each field, then the size.</summary>
    private static int[] LayoutOf<T>() =>
        [.. typeof(T).GetFields().Where(field => !field.IsStatic).Select(field => (int)Marshal.OffsetOf<T>(field.Name)), Marshal.SizeOf<T>()];
}
