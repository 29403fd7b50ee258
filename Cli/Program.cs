using System.CommandLine;
using SapiVoices.Cli;
using SapiVoices.Cli.Commands;
using SapiVoices.Cli.Commands.Building;

if (BrowserCommand.IsStartedByBrowser(args))
    return BrowserCommand.Serve(args[0]);

RootCommand root = new("Offline voices for Khmer, Thai, Sinhala and Macedonian.")
{
    VoicesCommand.Create(),
    SayCommand.Create(),
    SegmentCommand.Create(),
    NormalizeCommand.Create(),
    PhonemesCommand.Create(),
    StagesCommand.Create(),
    LexiconCommand.Create(),
    VoiceCommand.Create(),
    ReadCommand.Create(),
    LibraryCommand.Create(),
    BrowserCommand.Create(),
    SpeechdCommand.Create(),
    ConfigCommand.Create(),
    DoctorCommand.Create(),
    SapiCommand.Create(),
};

return CommandRunner.Run(root, args);
