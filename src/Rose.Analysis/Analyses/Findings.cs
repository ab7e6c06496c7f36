using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses;

/// <summary>
/// A question put to the structure, with its settings; its report in Rose.Reports looks the answer up by type. Each is a struct, held by a
/// <see cref="Request"/>, because the .NET build cannot precompile a generic method that is reached only through an interface.
/// </summary>
internal interface IAnalysis
{
    Finding Run<T>(MolecularStructure<T> structure, Findings earlier)
        where T : unmanaged, IScalar<T>;
}

/// <summary>What one analysis found, and what the user should know about it.</summary>
internal sealed record Finding(object Value, params IReadOnlyList<Notice> Notices);

/// <summary>What the analyses of a run found.</summary>
internal sealed class Findings
{
    private readonly List<Finding> all = [];

    public IEnumerable<Notice> Notices => all.SelectMany(finding => finding.Notices);

    public static Findings Of<T>(MolecularStructure<T> structure, IEnumerable<Request> requests)
        where T : unmanaged, IScalar<T>
    {
        var findings = new Findings();
        foreach (var request in requests)
            findings.all.Add(request.Run(structure, findings));
        return findings;
    }

    /// <summary>Null if its analysis was not run.</summary>
    public TValue? Find<TValue>()
        where TValue : class => all.Select(finding => finding.Value).OfType<TValue>().FirstOrDefault();
}
