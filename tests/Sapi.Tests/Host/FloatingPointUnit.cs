using System.Runtime.InteropServices;

namespace SapiVoices.Sapi.Tests.Host;

/// <summary>This thread's MXCSR and x87 control word, reached by machine code and not through the C runtime that the engine uses.</summary>
internal static unsafe class FloatingPointUnit
{
    /// <summary>Invalid operations, division by zero and overflow trap.</summary>
    public static readonly (int Sse, int X87) Delphi = (0x1900, 0x1372);

    /// <summary>Underflow and denormals trap too, and rounding is toward zero.</summary>
    public static readonly (int Sse, int X87) Harshest = (0x7000, 0x0C60);

    private const int SseControlBits = 0xFFC0;

    // stmxcsr and fnstcw; then fnclex, ldmxcsr and fldcw. The operands lie at rcx or eax, and four bytes on.
    private static readonly nint Store = Assemble([0x0F, 0xAE, 0x19, 0xD9, 0x79, 4], [0x0F, 0xAE, 0x18, 0xD9, 0x78, 4]);
    private static readonly nint Load =
        Assemble([0xDB, 0xE2, 0x0F, 0xAE, 0x11, 0xD9, 0x69, 4], [0xDB, 0xE2, 0x0F, 0xAE, 0x10, 0xD9, 0x68, 4]);

    public static (int Sse, int X87) Modes
    {
        get
        {
            int* words = stackalloc int[] { 0, 0 };
            ((delegate* unmanaged[Cdecl]<int*, void>)Store)(words);
            return (words[0] & SseControlBits, words[1]);
        }

        set
        {
            int* words = stackalloc int[] { value.Sse, value.X87 };
            ((delegate* unmanaged[Cdecl]<int*, void>)Load)(words);
        }
    }

    /// <summary>Loads a DLL and speaks in the given modes, which it sets again as a sound driver might. Warm up the JIT first.</summary>
    /// <returns>The speech, and the modes found after each call.</returns>
    public static (Recording Speech, List<(int, int)> Found) SpeakIn((int, int) modes, string dll, string voice, string text)
    {
        var (own, found) = (Modes, new List<(int, int)>());
        var site = new FakeSite { Interruption = (0.125, _ => Modes = modes) };
        Modes = modes;
        try
        {
            using var engine = new EngineDll(dll).Create(voice);
            found.Add(Modes);
            var speech = engine.Speak(site, text);
            found.Add(Modes);
            return (speech, found);
        }
        finally
        {
            Modes = own;
        }
    }

    private static nint Assemble(byte[] x64, byte[] x86)
    {
        // mov eax, [esp + 4] fetches the argument.
        byte[] code = Environment.Is64BitProcess ? [.. x64, 0xC3] : [0x8B, 0x44, 0x24, 4, .. x86, 0xC3];
        nint memory = VirtualAlloc(0, code.Length, 0x3000, 0x40);
        Marshal.Copy(code, 0, memory, code.Length);
        return memory;
    }

    [DllImport("kernel32.dll")]
    private static extern nint VirtualAlloc(nint address, nint size, int commitAndReserve, int executeReadWrite);
}
