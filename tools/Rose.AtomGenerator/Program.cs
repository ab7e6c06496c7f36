namespace Rose.AtomGenerator;

/// <summary>Solves every element, prints its total energies and the primitives of each l, and writes the tables.</summary>
internal static class Program
{
    private static int Main(string[] arguments)
    {
        if (arguments is not [var table and ("atoms" or "empty-shells"), var path])
        {
            Console.Error.WriteLine("usage: dotnet run --project tools/Rose.AtomGenerator -- atoms|empty-shells FILE");
            return 2;
        }

        var entries = table == "atoms" ? Atoms() : [.. Enumerable.Range(1, Elements.Count).SelectMany(TableWriter.EmptyShells)];
        TableWriter.Write(File.Create(path), entries);
        return 0;
    }

    private static List<RadialFunction[][]> Atoms()
    {
        var entries = new List<RadialFunction[][]>();
        for (int element = 1; element <= Elements.Count; element++)
        {
            Console.Write($"{Elements.Symbol(element),-2}");
            foreach (var atom in TableWriter.Solve(element))
            {
                entries.Add(TableWriter.Fit(atom));
                Console.Write($" {atom.Energy,14:F6} {string.Join('/', entries[^1].Select(group => group[0].Exponents.Length)),-11}");
            }
            Console.WriteLine();
        }
        return entries;
    }
}
