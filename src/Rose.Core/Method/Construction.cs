namespace Rose.Method;

/// <summary>The formula for the intrinsic orbitals. They agree where the molecule's basis spans the references.</summary>
public enum Construction
{
    /// <summary>Knizia's of 2013, the paper's default.</summary>
    Standard,

    /// <summary>The simpler one of the paper's supporting information.</summary>
    Revised,

    /// <summary>The revised formula with the standard one's projector.</summary>
    Simple,
}
