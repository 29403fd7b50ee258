# Feeds damaged text, SSML, dictionaries, settings and voice files to their parsers: [-Inputs N]
param([int] $Inputs = 1000000)

dotnet test tests/Cli.Tests -c Release -nologo --filter FuzzTests --logger 'console;verbosity=normal' '--' "TestRunParameters.Parameter(name=`"FuzzInputs`", value=`"$Inputs`")"
