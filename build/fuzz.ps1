# Feeds damaged text, SSML, dictionaries, settings, voice files and documents to their parsers: [-Inputs N]
param([int] $Inputs = 1000000)

foreach ($project in 'Cli', 'Documents') {
    dotnet test "tests/$project.Tests" -c Release -nologo --filter FuzzTests --logger 'console;verbosity=normal' `
        '--' "TestRunParameters.Parameter(name=`"FuzzInputs`", value=`"$Inputs`")"
}
