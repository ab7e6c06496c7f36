using System.Text.Json;
using Rose.Host.Results;
using Rose.Model;

namespace Rose.Reports.Json;

/// <summary>The dipole, the orbitals' moments and the rings, as members of objects that are open.</summary>
internal static class MomentsJson
{
    public static void WriteMolecule(Utf8JsonWriter json, MolecularMoments moments, IReadOnlyList<Ring> rings)
    {
        json.Vector("dipole", moments.Dipole);
        json.Vector("dipole_origin", moments.Origin);
        json.Vector("dipole_remainder", moments.Remainder);
        json.Objects("rings", rings, ring =>
        {
            json.Integers("atoms", ring.Atoms, plus: 1);
            json.Number("index", ring.Index);
            json.Number("multicentre_index", ring.Multicentre);
            json.Number("normalized_index", ring.Normalized);
        });
    }

    public static void WriteOrbital(Utf8JsonWriter json, OrbitalMoments moments)
    {
        json.Vector("centre", moments.Centre);
        json.Number("spread", moments.Spread);
        json.Vector("dipole", moments.Dipole);
    }

    private static void Vector(this Utf8JsonWriter json, string name, Point vector) => json.Numbers(name, [vector.X, vector.Y, vector.Z]);
}
