using Rose.Cli;
using Rose.Cli.Interaction;

Collector.StayInForeground();
if (args is ["localize", ..])
    Rehearsal.Begin();
FileSizeLimit.MakeAnError();
using var terminal = Terminal.OfProcess();
return (int)Application.Run(args, terminal);
