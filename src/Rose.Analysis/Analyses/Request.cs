using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses;

/// <summary>An analysis that is asked for, ready for a structure of any algebra.</summary>
internal sealed record Request(IAnalysis Analysis, Func<object, Findings, Finding> Run)
{
    public Type Kind => Analysis.GetType();

    public static Request For<TAnalysis>(TAnalysis analysis)
        where TAnalysis : struct, IAnalysis => new(analysis, (structure, earlier) => structure switch
        {
            MolecularStructure<Real> real => analysis.Run(real, earlier),
            MolecularStructure<Complex> complex => analysis.Run(complex, earlier),
            _ => analysis.Run((MolecularStructure<Quaternion>)structure, earlier),
        });
}

/// <summary>Equal if they ask for the same, so that jobs compare by value.</summary>
internal sealed record Requests(IReadOnlyList<Request> All)
{
    public bool Equals(Requests? other) => other is not null && Analyses().SetEquals(other.Analyses());

    public override int GetHashCode() => All.Count;

    private HashSet<IAnalysis> Analyses() => [.. All.Select(request => request.Analysis)];
}
