using Rose.Host.Writing;
using Rose.Model;

namespace Rose.Host.Jobs;

/// <summary>
/// The memory that a job's matrices take at its peak, known as soon as the file is read. It errs on the low side, so that no job is
/// refused that could have run.
/// </summary>
internal static class MemoryNeed
{
    /// <exception cref="InputException">The process cannot have that much.</exception>
    public static void Check(Job job, Wavefunction molecule) => Limits.CheckMemory(Bytes(job, molecule), "the job");

    public static double Bytes(Job job, Wavefunction molecule)
    {
        if (molecule.Sets is not [{ Coefficients: var first }, ..])
            return 0;

        double functions = molecule.Basis.Size, all = first.Columns, spins = molecule.Sets.Count;
        double intrinsic = Math.Min(all, IntrinsicOrbitals(molecule) * first.Rows / Math.Max(1, functions)), hard = all - intrinsic;
        double number = sizeof(double) * first.Dimension, overlap = sizeof(double) * functions * functions;
        double gate = spins * number * first.Rows * all + overlap;

        // Spinors may prove to be Kramers pairs, whose matrices take half the room.
        if (molecule.Kind == OrbitalKind.Spinor)
            number /= 2;
        double orbitals = spins * number * first.Rows * all, hardVirtuals = number * all * hard;
        double method = orbitals + number * intrinsic * (spins + 2) * (all + intrinsic);
        bool writesSets = job.Write.Any(format => format is "npy" or "original" || !OutputFormats.Reports.Contains(format));
        double sets = writesSets ? overlap + orbitals + spins * hardVirtuals : 0;

        // Finding the hard virtuals takes three matrices of their size, and localizing them on the basis functions five.
        double further = job.HardVirtuals ? (job.Fragments.Count > 0 ? 3 : 5) * hardVirtuals : 0;
        return Math.Max(gate, method + Math.Max(sets, further));
    }

    /// <summary>
    /// The electron pairs, and about one valence virtual for each atom. The nuclei only bound the electrons, since a file need not declare
    /// its core potentials; and its occupations are not yet checked.
    /// </summary>
    private static double IntrinsicOrbitals(Wavefunction molecule)
    {
        double nuclei = molecule.Atoms.Sum(atom => (double)atom.NuclearCharge), stated = molecule.Electrons;
        double electrons = stated > 0 && stated < nuclei ? stated : nuclei;
        return electrons / 2 + molecule.Atoms.Count(atom => !atom.IsGhost);
    }
}
