namespace Rose.Adapters.Gaussian;

/// <summary>After a scan or a trajectory, the current coordinates need not be those that the orbitals belong to.</summary>
internal static class Geometries
{
    /// <summary>Each distinct set of coordinates that the orbitals could belong to, the file's last first.</summary>
    public static List<double[]> Candidates(Records records, int atoms)
    {
        double[] current = records.Reals(Label.Coordinates, 3 * atoms);
        double[]?[] others = [records.CoordinatesAtOrbitals, OfShells(records, current), records.Find(Label.ConstraintStructure)];
        List<double[]> distinct = [current];
        foreach (double[]? other in others)
        {
            if (other?.Length == current.Length && !distinct.Exists(known => AreSame(known, other)))
                distinct.Add(other);
        }
        return distinct;
    }

    private static bool AreSame(double[] first, double[] second) =>
        first.Zip(second).All(pair => Math.Abs(pair.First - pair.Second) < 1e-6);

    /// <summary>Where the shells say that their atoms are.</summary>
    private static double[]? OfShells(Records records, double[] current)
    {
        if (records.Find(Label.ShellCoordinates) is not { } centres || records.Find(Label.ShellAtoms) is not { } owners)
            return null;
        double[] coordinates = [.. current];
        for (int s = 0; s < owners.Length && 3 * s + 3 <= centres.Length; s++)
        {
            if (owners[s] >= 1 && 3 * owners[s] <= current.Length)
                centres.AsSpan(3 * s, 3).CopyTo(coordinates.AsSpan(3 * ((int)owners[s] - 1)));
        }
        return coordinates;
    }
}
