using System.Globalization;
using System.Text;
using Rose.Algebra;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Tests.Adapters.Turbomole;

/// <summary>Builds Turbomole's files of a calculation, from the facts of the format and with none of the adapter's tables.</summary>
/// <param name="Molecule">The calculation, in pure functions sorted by atom and l. Each orbital belongs to one irrep.</param>
/// <param name="Group">Its point group.</param>
internal sealed record TurbomoleFiles(Wavefunction Molecule, string Group = "c1")
{
    /// <summary>The characters of each group. An operation is the signs that it gives x, y and z.</summary>
    private static readonly Dictionary<string, (string Operations, string Characters)> Tables = new()
    {
        ["c1"] = ("+++", "a=+"),
        ["cs"] = ("+++ ++-", "a'=++ a\"=+-"),
        ["c2"] = ("+++ --+", "a=++ b=+-"),
        ["ci"] = ("+++ ---", "ag=++ au=+-"),
        ["c2v"] = ("+++ --+ +-+ -++", "a1=++++ a2=++-- b1=+-+- b2=+--+"),
        ["c2h"] = ("+++ --+ --- ++-", "ag=++++ bg=+-+- au=++-- bu=+--+"),
        ["d2"] = ("+++ --+ -+- +--", "a=++++ b1=++-- b2=+-+- b3=+--+"),
        ["d2h"] = ("+++ --+ -+- +-- --- ++- +-+ -++",
            "ag=++++++++ b1g=++--++-- b2g=+-+-+-+- b3g=+--++--+ au=++++---- b1u=++----++ b2u=+-+--+-+ b3u=+--+-++-"),
    };

    /// <summary>The m of each pure shell's functions, with a bar for a negated one.</summary>
    private static readonly string[] Shells =
        ["0", "", "0 1 -1 -2 2", "0 1 -1 -2 2 3 |-3", "0 1 -1 -2 |2 3 |-3 -4 4", "0 1 -1 -2 2 3 -3 -4 4 5 -5"];

    /// <summary>Whether every third function has the other sign where no real run has shown it: with h, and on four atoms.</summary>
    public bool HasOtherSigns { get; init; }

    /// <summary>Each irrep's symmetry-adapted functions, as columns over the model's basis.</summary>
    public List<(string Irrep, Matrix<Real> Functions)> Irreps() => [.. Tables[Group].Characters.Split(' ').Select(row => row.Split('='))
        .Select(row => (row[0], Matrix<Real>.Join([new(Molecule.Basis.Size, 0), .. Adapted(row[1])])))];

    /// <summary>The text of each file, by its name.</summary>
    public Dictionary<string, string> Texts()
    {
        var files = new Dictionary<string, string>();
        var control = new StringBuilder($"$title\n$symmetry {Group}\n$coord    file=coord\n$energy    file=energy\n$atoms\n");
        StringBuilder coord = new("$coord\n"), basis = new("$basis\n*\n"), cores = new("$ecp\n*\n");
        foreach (var (a, atom) in Molecule.Atoms.Index())
        {
            string symbol = atom.Symbol.ToLowerInvariant(), name = $"{symbol} own set {a + 1}";
            coord.Append(Invariant($"{atom.Position.X,22:F14}{atom.Position.Y,22:F14}{atom.Position.Z,22:F14}      {symbol}\n"));
            control.Append(Invariant($"{symbol,-3}{a + 1}        \\\n   basis ={name}"))
                .Append(atom.CoreElectrons > 0 ? $"   \\\n   ecp   ={name}" : "").Append(atom.IsGhost ? "   \\\n   charge =0.0\n" : "\n");
            basis.Append(name).Append("\n# a comment\n*\n").Append(ShellText(a)).Append("*\n");
            if (atom.CoreElectrons > 0)
                cores.Append(Invariant($"{name}\n*\n  ncore =    {atom.CoreElectrons}    lmax =     0\ns\n  10.0  2  1.5\n*\n"));
        }
        control.Append("$basis    file=basis\n$ecp    file=basis\n").Append(Molecule.Sets.Count == 2 ? "$uhf\n" : "");
        (string Group, string File)[] spins =
            Molecule.Sets.Count == 2 ? [("$uhfmo_alpha", "alpha"), ("$uhfmo_beta", "beta")] : [("$scfmo", "mos")];
        foreach (var ((group, file), set) in spins.Zip(Molecule.Sets))
        {
            var (orbitals, rows) = OrbitalText(set);
            files[file] = $"{group}    scfconv=7   format(4d20.14)\n# SCF total energy is      -76.25 a.u.\n#\n{orbitals}$end\n";
            control.Append(group).Append("   file=").Append(file).Append('\n');
            foreach (var equal in rows)
            {
                control.Append(file != "mos" ? $"${file} shells\n" : equal.Key == 2 ? "$closed shells\n" : "$open shells type=1\n");
                control.AppendJoin("", equal);
            }
        }
        files["control"] = control + Invariant($"$charge from ridft\n   {Molecule.Charge:F3} (not to be modified here)\n$end\n");
        (files["coord"], files["basis"]) = (coord + "$end\n", $"{basis}{cores}$end\n");
        return files;
    }

    public string WriteTo(string directory)
    {
        Directory.CreateDirectory(directory);
        foreach (var (name, text) in Texts())
            File.WriteAllText(Path.Combine(directory, name), text);
        return directory;
    }

    /// <summary>Fortran's d20.14, in which numbers touch and a negative one has no leading zero.</summary>
    private static string Fortran(double value)
    {
        string[] parts = Math.Abs(value).ToString("0.0000000000000e0", CultureInfo.InvariantCulture).Split('e');
        int exponent = value == 0 ? 0 : int.Parse(parts[1], CultureInfo.InvariantCulture) + 1;
        return Invariant($"{(value < 0 ? '-' : '0')}.{parts[0].Remove(1, 1)}{(exponent > -100 ? "D" : "")}{exponent:+00;-00}");
    }

    private static int Sign(char letter) => letter == '-' ? -1 : 1;

    /// <summary>The p shells come first, as the orbitals' rows do not follow the file's order; and no contraction has norm 1.</summary>
    private string ShellText(int atom) => string.Concat(Molecule.Basis.Shells.Where(shell => shell.Atom == atom)
        .OrderBy(shell => shell.L != 1).Select(shell => $"   {shell.Exponents.Count}  {"spdfgh"[shell.L]}\n" +
            string.Concat(shell.Exponents.Zip(shell.Coefficients, (exponent, weight) => Invariant($"  {exponent}   {weight / 2}\n")))));

    private (string Orbitals, ILookup<double, string> Rows) OrbitalText(OrbitalSet set)
    {
        var text = new StringBuilder();
        var rows = new List<(double Occupation, string Row)>();
        foreach (var (irrep, functions) in Irreps().Where(irrep => irrep.Functions.Columns > 0))
        {
            var stored = functions.Adjoint * (Matrix<Real>)set.Coefficients;
            int[] own = Indices.Where(set.Count, j => stored.ColumnComponents(j).ToArray().Any(value => Math.Abs(value) > 1e-3));
            foreach (var (number, j) in own.Index())
            {
                text.Append(Invariant($"{number + 1,6}  {irrep,-6} eigenvalue={Fortran(set.Energies![j])}   nsaos={stored.Rows}\n"));
                var lines = stored.ColumnComponents(j).ToArray().Chunk(4);
                text.AppendJoin("", lines.Select(line => string.Concat(line.Select(Fortran)) + "\n"));
            }
            var filled = own.Index().Where(pair => set.Occupations[pair.Item] > 0).GroupBy(pair => set.Occupations[pair.Item]);
            rows.AddRange(filled.Select(equal =>
                (equal.Key, Invariant($" {irrep,-8}{string.Join(',', equal.Select(pair => pair.Index + 1))}     ( {equal.Key} )\n"))));
        }
        return (text.ToString(), rows.ToLookup(row => row.Occupation, row => row.Row));
    }

    private IEnumerable<Matrix<Real>> Adapted(string characters)
    {
        var (basis, operations, count) = (Molecule.Basis, Tables[Group].Operations.Split(' '), 0);
        foreach (var (s, shell) in basis.Shells.Index())
        {
            int[] images = Array.ConvertAll(operations, operation => Image(shell, operation));
            foreach (var (place, sign, monomial) in images.Max() == s ? Functions(shell.L) : [])
            {
                var column = new Matrix<Real>(basis.Size, 1);
                foreach (var (k, signs) in operations.Index())
                {
                    double parity = Math.Pow(Sign(signs[0]), monomial.X) * Math.Pow(Sign(signs[1]), monomial.Y)
                        * Math.Pow(Sign(signs[2]), monomial.Z);
                    column.Components[basis.Offset(images[k]) + place] += Sign(characters[k]) * parity;
                }
                double[] terms = Array.FindAll(column.Components.ToArray(), value => value != 0);
                bool isFlipped = HasOtherSigns && (terms.Length > 2 || shell.L > 4) && ++count % 3 == 0;
                if (terms.Length > 0)
                    yield return column.Scale((isFlipped ? -sign : sign) / terms[0] / Math.Sqrt(terms.Length));
            }
        }
    }

    private int Image(Shell shell, string signs)
    {
        var place = new Point(Sign(signs[0]) * shell.Centre.X, Sign(signs[1]) * shell.Centre.Y, Sign(signs[2]) * shell.Centre.Z);
        return Molecule.Basis.Shells.ToList().FindIndex(other =>
            (other.Centre - place).Length < 1e-6 && other.L == shell.L && other.Exponents.SequenceEqual(shell.Exponents)
            && other.Coefficients.SequenceEqual(shell.Coefficients));
    }

    /// <summary>A shell's functions in Turbomole's order: the place in the model's, the sign, and one of its monomials.</summary>
    private static IEnumerable<(int Place, int Sign, Powers Monomial)> Functions(int l)
    {
        if (l == 1)
            return Harmonics.Cartesian(1).Select((powers, place) => (place, 1, powers));
        var expansion = Harmonics.PureInCartesian(l);
        return Shells[l].Split(' ').Select(word => (Place: l + int.Parse(word.TrimStart('|'), CultureInfo.InvariantCulture), word))
            .Select(m => (m.Place, m.word[0] == '|' ? -1 : 1, Harmonics.Cartesian(l).First(p => expansion[p.Index, m.Place].Re != 0)));
    }
}
