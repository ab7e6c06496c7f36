using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Reports.Cube;

/// <summary>One orbital as a function in space.</summary>
internal interface IOrbitalShape
{
    /// <summary>Whether its values are the density of one electron, since it is not real.</summary>
    bool IsDensity { get; }

    float[] On(Box box);
}

/// <summary>One column of coefficients in a molecule's basis.</summary>
internal sealed class MolecularShape(Basis basis, Matrix orbital) : IOrbitalShape
{
    public bool IsDensity => orbital.Dimension > 1;

    public float[] On(Box box) => OrbitalValues.On(box, basis, orbital)[0];
}
