using Rose.Analysis.Method.Intrinsic;

namespace Rose.Analysis.Method.Fragments;

/// <summary>
/// A fragment's own valence virtuals, from built-in atoms. Unlike its lowest canonical ones, they hardly depend on its basis.
/// </summary>
internal static class ValenceSpace
{
    /// <summary>Each set as occupied orbitals, valence virtuals and the rest; and how many the first two are together.</summary>
    public static (OrbitalSet[] Sets, int Count) Of(Wavefunction fragment) => fragment.Sets[0].Coefficients switch
    {
        Matrix<Real> => Of<Real>(fragment),
        Matrix<Complex> => Of<Complex>(fragment),
        _ => Of<Quaternion>(fragment),
    };

    private static (OrbitalSet[] Sets, int Count) Of<T>(Wavefunction fragment)
        where T : unmanaged, IScalar<T>
    {
        // An open shell keeps its one set of orbitals.
        fragment = fragment with { Kind = fragment.Kind == OrbitalKind.RestrictedOpen ? OrbitalKind.Restricted : fragment.Kind };
        var references = ReferenceBuilder.For(fragment, new());
        var intrinsic = IntrinsicMolecule<T>.Of(fragment, references.Candidates, new());
        return (Array.ConvertAll(intrinsic.Spins, ValenceFirst), intrinsic.References.Partition.Rows);
    }

    private static OrbitalSet ValenceFirst<T>(IntrinsicBasis<T> basis)
        where T : unmanaged, IScalar<T>
    {
        var valence = basis.Fock.Canonicalize(basis.Intrinsic * basis.ValenceVirtuals);
        var all = Matrix<T>.Join(basis.Canonical(basis.Occupied), valence, basis.VirtualsBeyond(valence));
        return new(basis.Orbitals.Coefficients * all, basis.Fock.Diagonal(all), basis.Orbitals.Occupations);
    }
}
