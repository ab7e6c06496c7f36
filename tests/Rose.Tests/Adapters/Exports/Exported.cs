using Rose.Adapters;
using Rose.Host.Reading;
using Rose.Tests.Adapters.Text;

namespace Rose.Tests.Adapters.Exports;

/// <summary>The calculations of fixtures/exports, each of which has a Molden twin.</summary>
internal static class Exported
{
    public static string Text(string name) => Samples.Load($"exports/{name}");

    /// <summary>The file by itself, without any beside it.</summary>
    public static Calculation Alone(string name, ReadOptions? options = null) => Samples.Read(Text(name), options);

    public static string TwinOf(string name) => $"exports/{name.Split('.', '-')[0]}.molden.gz";

    public static Calculation Twin(string name) => Samples.Fixture(TwinOf(name));

    public static string[] Codes(this Calculation calculation) => [.. calculation.Wavefunction.Notices.Select(notice => notice.Code)];

    /// <summary>Reads a log with a punch file beside it.</summary>
    public static Calculation Together(string log, string punch, ReadOptions? options = null)
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch["run.log"], log);
        File.WriteAllText(scratch["run.dat"], punch);
        return Samples.Open(scratch["run.log"], options);
    }
}
