using System.CommandLine;
using System.Text;

namespace SapiVoices.Cli;

/// <summary>Runs a command. Whatever goes wrong becomes a line on standard error and a non-zero exit.</summary>
internal static class CommandRunner
{
    private const int Failure = 1;
    private const int BadUsage = 2;

    public static int Run(RootCommand root, string[] args)
    {
        try
        {
            if (OperatingSystem.IsWindows())
                UseUtf8Console();

            // A text such as "@name" is to be spoken, and not the name of a file of arguments.
            var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count == 0 || args.Length == 0)
                return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
            foreach (var error in parsed.Errors)
                Warn(error.Message);
            Warn("Add --help to see how the command is used.");
            return BadUsage;
        }
        catch (Exception error)
        {
            Warn(error.Message);
            return Failure;
        }
    }

    public static void Warn(string message) => Console.Error.WriteLine($"sapivoices: {message}");

    /// <summary>Standard output as UTF-8 with LF line ends, written in blocks.</summary>
    public static StreamWriter OpenOutput() => new(Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 14) { NewLine = "\n" };

    /// <summary>The console's code page outlives the program, so it is put back on exit.</summary>
    private static void UseUtf8Console()
    {
        try
        {
            var original = Console.OutputEncoding;
            Console.OutputEncoding = new UTF8Encoding(false);
            AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.OutputEncoding = original;
        }
        catch (IOException)
        {
            // There is no console, as when a browser starts us.
        }
    }
}
