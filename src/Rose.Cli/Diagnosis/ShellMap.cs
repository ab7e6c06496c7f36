using Rose.Adapters;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Cli.Diagnosis;

/// <summary>A guess: the adapter's i-th function of a shell is really the model's Order[i], times that one's factor.</summary>
internal sealed record ShellMap(ShellFamily Family, int[] Order, double[] Factors)
{
    /// <summary>Norms closer to each other than this differ by rounding in the file.</summary>
    public const double NormTolerance = 2e-4;

    public static ShellMap Identity(ShellFamily family) =>
        new(family, Indices.Range(0, family.Size), [.. Enumerable.Repeat(1.0, family.Size)]);

    /// <summary>Orders that programs use, and their inverses, from which a search has less far to go.</summary>
    public IEnumerable<ShellMap> CommonOrders()
    {
        int l = Family.L;
        int[] usual = Family.IsPure ? [.. Convention.AlternatingOrder(l).Select(m => m + l)]
            : Indices.Sorted(Family.Size, (i, j) => Harmonics.Cartesian(l)[j].Weight.CompareTo(Harmonics.Cartesian(l)[i].Weight));
        int[][] orders = [Order, usual, Indices.Sorted(usual.Length, (i, j) => usual[i] - usual[j]), [.. Enumerable.Reverse(Order)]];
        return orders.Select(order => this with { Order = order });
    }

    /// <summary>Norms that programs use: 1 for xy alone or for xx alone, and whole shells off by the ratio of the two.</summary>
    public IEnumerable<ShellMap> CommonNorms()
    {
        double axial = new Powers(Family.L, 0, 0).Weight;
        double[] weights = Family.IsPure ? Factors : [.. Harmonics.Cartesian(Family.L).Select(powers => powers.Weight)];
        (double Own, double Axial)[] powers = [(0, 0), (0.5, 0), (-0.5, 0), (0.5, -0.5), (-0.5, 0.5), (0, 0.5), (0, -0.5)];
        return powers.Take(Family.L < 2 ? 1 : powers.Length).Select(power => this with
        {
            Factors = Array.ConvertAll(weights, weight => Math.Pow(weight, power.Own) * Math.Pow(axial, power.Axial)),
        });
    }

    /// <summary>The maps one step away: a sign changed, or two functions exchanged with any signs.</summary>
    public IEnumerable<ShellMap> Neighbours()
    {
        for (int a = 0; a < Order.Length; a++)
        {
            yield return Flipped(a);
            for (int b = 0; b < a; b++)
            {
                var swapped = this with { Order = Array.ConvertAll(Order, function => function == a ? b : function == b ? a : function) };
                foreach (var map in new[] { swapped, swapped.Flipped(a), swapped.Flipped(b), swapped.Flipped(a).Flipped(b) })
                    yield return map;
            }
        }
    }

    public ShellMap Flipped(int function) => this with { Factors = [.. Factors.Select((factor, i) => i == function ? -factor : factor)] };

    /// <summary>The model's row and the factor for each of the adapter's rows.</summary>
    public static (int[] Rows, double[] Factors) Table(int size, IEnumerable<ShellMap> maps)
    {
        var (rows, factors) = (Indices.Range(0, size), Enumerable.Repeat(1.0, size).ToArray());
        foreach (var (family, order, own) in maps)
        {
            foreach (int offset in family.Offsets)
            {
                for (int i = 0; i < order.Length; i++)
                    (rows[offset + i], factors[offset + i]) = (offset + order[i], own[order[i]]);
            }
        }
        return (rows, factors);
    }

    /// <summary>What is wrong with the adapter if this guess is right.</summary>
    public IEnumerable<Finding> Findings()
    {
        var (name, table, all) = (Family.Name, Family.IsPure ? "Convention.Pure" : "Convention.Cartesian", Indices.Range(0, Order.Length));
        if (!Order.SequenceEqual(all))
        {
            yield return new(Fault.Order, $"the {name} functions are in the wrong order",
                $"those returned as {Family.Labels(all)} are really {Family.Labels(Order)}; change {table}Order", Family.L);
        }
        if (Array.FindAll(all, i => Factors[i] < 0) is [_, ..] negative)
        {
            yield return new(Fault.Sign, $"some {name} functions have the wrong sign",
                $"multiply the coefficients of {Family.Labels(negative)} by -1 in {table}Factor", Family.L);
        }
        if (Array.FindAll(all, i => Math.Abs(Math.Abs(Factors[i]) - 1) > NormTolerance) is [_, ..] scaled)
        {
            var changes = scaled.GroupBy(i => Invariant($"{Math.Abs(Factors[i]):G4}"))
                .Select(same => $"{Family.Labels(same)} by {same.Key}");
            yield return new(Fault.Normalisation, $"the {name} functions have the wrong normalisation",
                $"multiply the coefficients of {string.Join(", and of ", changes)} in {table}Factor", Family.L);
        }
    }
}
