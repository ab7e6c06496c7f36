using Rose.Host.Jobs;
using Rose.Method;

namespace Rose.Analysis.Settings;

/// <summary>How the intrinsic orbitals are built from the references.</summary>
internal sealed record ConstructionSettings(Construction Formula = Construction.Standard, Solver Solver = Solver.Default);
