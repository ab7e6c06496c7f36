namespace Rose.Algebra;

/// <summary>The vectors behind an overlap matrix are linearly dependent. Callers turn this into a message about the input.</summary>
/// <param name="index">The first vector that depends on those before it, or -1 if that is not known.</param>
public sealed class SingularMatrixException(int index = -1) : Exception("The matrix is not positive definite.")
{
    /// <summary>The row at which that showed, or -1.</summary>
    public int Index => index;
}
