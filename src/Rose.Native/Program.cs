using Rose.Cli;
using Rose.Cli.Interaction;
using Rose.Native;

Collector.StayInForeground();
FileSizeLimit.MakeAnError();
using var terminal = Terminal.OfProcess();
return (int)Application.Run(args, terminal, plugins => HandOver.ToDotnetBuild(args, plugins));
