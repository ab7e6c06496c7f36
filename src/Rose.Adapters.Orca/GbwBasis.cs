using Rose.Model;

namespace Rose.Adapters.Orca;

/// <summary>The orbital basis of a .gbw file, in the file's order. The fitting sets after it are not read.</summary>
internal sealed class GbwBasis(Block block, Layout layout, IReadOnlyList<Centre> centres)
{
    /// <summary>What ORCA 3 and 4.0 keep for each shell in a table of its own.</summary>
    private const int ShellIndexBytes = 72;

    private readonly List<Shell> shells = [];
    private int functions;

    public Basis Read()
    {
        if (layout.CountsShellsFirst)
            ReadCountsThenShells();
        else
            ReadAtomByAtom();
        return new(shells);
    }

    private void ReadAtomByAtom()
    {
        block.Skip(sizeof(int));
        CheckAtomCount();
        for (int atom = 0; atom < centres.Count; atom++)
        {
            int stated = block.Integer(), count = ShellCount();
            if (stated != atom && count > 0)
                throw block.Damaged($"the shells of atom {atom + 1} are marked as another's");
            ReadShells(atom, count);
        }
    }

    private void ReadCountsThenShells()
    {
        CheckAtomCount();
        byte[] flags = [block.Byte(), block.Byte(), block.Byte(), block.Byte(), block.Byte()];
        int fittingSets = flags[2..4].Count(flag => flag != 0);
        block.Skip(2 * sizeof(int));
        int[] counts = [.. centres.Select(_ => ShellCount())];
        block.Skip((long)fittingSets * centres.Count * sizeof(int));
        block.Skip((long)counts.Sum() * ShellIndexBytes);
        for (int atom = 0; atom < counts.Length; atom++)
            ReadShells(atom, counts[atom]);
    }

    private void CheckAtomCount()
    {
        if (block.Integer() != centres.Count)
            throw block.Damaged($"it is not for the {centres.Count} atoms of the geometry");
    }

    private int ShellCount() => block.Count(Limits.BasisFunctions, "shells");

    private void ReadShells(int atom, int count)
    {
        for (int s = 0; s < count; s++)
        {
            shells.Add(ReadShell(atom));
            functions = Limits.Check(functions + shells[^1].Size, Limits.BasisFunctions, "basis functions");
        }
    }

    private Shell ReadShell(int atom)
    {
        int l = block.Integer(), first = block.Integer(), primitives = block.Integer();
        if (l < 0 || l > Limits.AngularMomentum || first != functions || primitives < 1 || primitives > layout.Slots)
            throw block.Damaged($"shell {shells.Count + 1} does not fit: l = {l}, {primitives} primitives, first function {first + 1L}");
        block.Skip(sizeof(int));
        double[] exponents = Slots(primitives), coefficients = Slots(primitives);

        // The coefficients include their primitives' norms.
        for (int p = 0; p < primitives; p++)
            coefficients[p] /= Shell.PrimitiveNorm(l, exponents[p]);
        return Shell.Gaussian(atom, centres[atom].Position, l, pure: true, exponents, coefficients);
    }

    /// <summary>The unused slots can hold anything.</summary>
    private double[] Slots(int used)
    {
        double[] values = block.Reals(used);
        block.Skip((layout.Slots - used) * sizeof(double));
        return values;
    }
}
