using Rose.Adapters.Gamess.Layout;
using Rose.Adapters.Text;

namespace Rose.Adapters.Gamess.Log;

/// <summary>
/// The ATOMIC BASIS SET. With symmetry it lists only the last of each run of equivalent atoms, and the numbers of its shells show how
/// many were left out.
/// </summary>
internal sealed class BasisTable(TextScanner scanner)
{
    private readonly List<List<PrintedShell>> atoms = [];
    private List<PrintedShell>? block;
    private long lastOfBlock, lastBefore;

    public static void Read(TextScanner scanner, Run run)
    {
        while (!scanner.Take("SHELL TYPE"u8))
        {
            run.AreNormalised |= scanner.TakeThrough("NORMALIZED TO UNITY"u8);
            if (!scanner.NextFilledLine())
                throw scanner.Expected("the basis set");
        }
        run.Shells = new BasisTable(scanner).Read();
    }

    private List<List<PrintedShell>> Read()
    {
        while (scanner.NextFilledLine() && !scanner.Take("TOTAL NUMBER OF"u8))
        {
            if (block is not null && scanner.Rest.Contains((byte)'.') && scanner.TryInteger(out long number))
            {
                ReadPrimitive(block, number);
                continue;
            }
            FinishBlock();
            block = [];
        }
        FinishBlock();
        return atoms;
    }

    private void ReadPrimitive(List<PrintedShell> shells, long number)
    {
        var type = scanner.Word();
        if (!PrintedShell.IsType(type))
            throw scanner.Error("a shell is of a type that Rose does not know");
        if (shells.Count == 0 || number != lastOfBlock)
            shells.Add(new(type[0]));
        lastOfBlock = Limits.Check(number, Limits.BasisFunctions, "shells", scanner.Place);
        scanner.WholeNumber("a primitive's number");
        shells[^1].ReadPrimitive(scanner);
    }

    private void FinishBlock()
    {
        if (block is null)
            return;
        var (served, remainder) = block.Count == 0 ? (1, 0) : Math.DivRem(lastOfBlock - lastBefore, block.Count);
        if (served < 1 || remainder != 0)
            throw scanner.Error("the shells before this line are not numbered in an order that Rose understands");
        Limits.Check(atoms.Count + served, Limits.Atoms, "atoms", scanner.Place);
        atoms.AddRange(Enumerable.Repeat(block, (int)served));
        lastBefore = lastOfBlock;
    }
}
