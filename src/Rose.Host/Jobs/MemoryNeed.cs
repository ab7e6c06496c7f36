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

        // There is about one valence virtual for each atom.
        double functions = molecule.Basis.Size, all = first.Columns, spins = molecule.Sets.Count;
        double pairs = molecule.Atoms.Sum(atom => atom.NuclearCharge) / 2.0 + molecule.Atoms.Count;
        double intrinsic = Math.Min(all, pairs * first.Rows / Math.Max(1, functions)), hard = all - intrinsic;

        double number = sizeof(double) * first.Dimension, orbital = number * first.Rows;
        double input = spins * orbital * all, overlap = sizeof(double) * functions * functions;
        double method = number * intrinsic * (spins + 2) * (all + intrinsic);
        double sets = method + overlap + spins * (orbital * all + number * all * hard);
        double further = method + 5 * number * all * hard;
        bool writesSets = job.Write.Any(format => format is "npy" or "original" || !OutputFormats.Reports.Contains(format));
        return input + Math.Max(Math.Max(overlap, method), Math.Max(writesSets ? sets : 0, job.HardVirtuals ? further : 0));
    }
}
