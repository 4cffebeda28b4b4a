using RuleCalc.Cli;

var profile = StartupProfile.Start(args);
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
await using var output = Console.OpenStandardOutput();
var useColour =
    !Console.IsOutputRedirected
    && Environment.GetEnvironmentVariable("NO_COLOR") is null
    && (!OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("WT_SESSION") is not null);
var exitCode = await Application.RunAsync(args, new Terminal(output, Console.Error, useColour));
profile?.End(isTypical: exitCode != ExitCode.Error);
return exitCode;
