using System.Runtime.InteropServices.Marshalling;
using SapiVoices.SapiEngine.Com;
using SharpGen.Runtime;

namespace SapiVoices.SapiEngine;

[GeneratedComClass]
internal sealed unsafe partial class ClassFactory : IClassFactory
{
    private readonly DisposingWrappers engines = new(typeof(TtsEngine), methodsPerInterface: 2);

    public static ClassFactory Instance { get; } = new();

    public int CreateInstance(nint outer, Guid* interfaceId, nint* instance)
    {
        if (interfaceId is null || instance is null)
            return Result.InvalidPointer.Code;
        *instance = 0;
        using var guard = FloatingPointGuard.Enter();
        return outer != 0 ? SapiResult.NoAggregation : engines.Expose(new TtsEngine(), *interfaceId, out *instance);
    }

    public int LockServer(int keepLoaded) => Result.Ok.Code;
}
