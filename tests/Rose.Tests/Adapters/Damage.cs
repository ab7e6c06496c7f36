using System.Text;
using System.Text.RegularExpressions;
using Rose.Adapters;
using Rose.Host.Reading;

namespace Rose.Tests.Adapters;

/// <summary>Seeded damage to one file of a calculation, which must be harmless, announced or refused.</summary>
internal static partial class Damage
{
    private const int Trials = 120;
    private const double Unnoticeable = 1e-3;

    private static readonly string[] Nonsense = ["NaN", "-1", "0", "1e308", "99999999", "2147483648", "99999999999999999999", "***", ""];

    /// <param name="path">The file that stands for the calculation.</param>
    /// <param name="victim">The name of the part to damage, or null for that file.</param>
    public static void AssertNoticed(string path, string? victim = null)
    {
        var clean = Runs.Host.Read(path);
        var adapter = Runs.Host.Catalog.Named(clean.Format)!.Adapter;
        var parts = adapter is IMultiFileAdapter several ? Neighbours.OpenParts(clean.File, several, new()) : [];
        byte[] content = (victim is null ? clean.File : parts[victim]).ReadAllBytes();
        var random = new Random(content.Length);
        int refused = 0;
        for (int trial = 0; trial < Trials; trial++)
        {
            var mutant = new InputFile(victim ?? path, content[0] == 0x89 ? OfBinary(content, random) : OfText(content, random));
            var file = victim is null ? mutant : clean.File;
            parts[victim ?? ""] = mutant;
            try
            {
                // Any exception but an InputException fails the test.
                var stated = adapter is IMultiFileAdapter multi ? multi.Read(file, parts, new()) : adapter.Read(file, new());
                var read = Reader.Admit(file, clean.Format, stated, new());
                var changes = read.MullikenCharges.Zip(clean.MullikenCharges, (after, before) => Math.Abs(after - before));
                bool isSame = changes.All(change => change < Unnoticeable);
                Assert.True(isSame || read.Wavefunction.Notices.Count > clean.Wavefunction.Notices.Count, $"trial {trial} was misread");
            }
            catch (InputException)
            {
                refused++;
            }
        }
        Assert.NotEqual(0, refused);
    }

    private static byte[] OfBinary(byte[] content, Random random)
    {
        byte[] mutant = [.. content];
        for (int change = 0; change < 4; change++)
            mutant[random.Next(mutant.Length)] = (byte)random.Next(256);
        return random.Next(8) == 0 ? content[..random.Next(content.Length)] : mutant;
    }

    private static byte[] OfText(byte[] content, Random random)
    {
        string text = Encoding.UTF8.GetString(content);
        int at = random.Next(text.Length - 1), start = text.LastIndexOf('\n', at) + 1, end = text.IndexOf('\n', start) + 1;
        var number = Number().Match(text, at);
        return Encoding.UTF8.GetBytes(random.Next(5) switch
        {
            0 => text[..at],
            1 => text[..start] + text[end..],
            2 => text[..end] + text[start..],
            3 when number.Success => text[..number.Index] + Nonsense[random.Next(Nonsense.Length)] + text[(number.Index + number.Length)..],
            _ => text[..at] + "0123456789-+.eE \n*=x\0"[random.Next(21)] + text[(at + 1)..],
        });
    }

    [GeneratedRegex(@"(?<=\s)-?[\d.]+([eED][+-]\d+)?")]
    private static partial Regex Number();
}
