using System.Runtime.CompilerServices;
using Rose.Host.Jobs;
using Rose.Host.Results;

// These were released in this assembly, and compiled programs look for them here.
[assembly: TypeForwardedTo(typeof(ActiveSpace))]
[assembly: TypeForwardedTo(typeof(AtomGroup))]
[assembly: TypeForwardedTo(typeof(BondOrder))]
[assembly: TypeForwardedTo(typeof(EnergyWindow))]
[assembly: TypeForwardedTo(typeof(Fragment))]
[assembly: TypeForwardedTo(typeof(FragmentEnergies))]
[assembly: TypeForwardedTo(typeof(FragmentWeight))]
[assembly: TypeForwardedTo(typeof(HardVirtualCounts))]
[assembly: TypeForwardedTo(typeof(LocalizedOrbital))]
[assembly: TypeForwardedTo(typeof(OrbitalSpace))]
[assembly: TypeForwardedTo(typeof(OrbitalType))]
[assembly: TypeForwardedTo(typeof(ResultCheck))]
[assembly: TypeForwardedTo(typeof(ShellPopulation))]
[assembly: TypeForwardedTo(typeof(Solver))]
[assembly: TypeForwardedTo(typeof(SpanQuality))]
[assembly: TypeForwardedTo(typeof(Spin))]
[assembly: TypeForwardedTo(typeof(SpinSummary))]
[assembly: TypeForwardedTo(typeof(Virtuals))]
