namespace Rose.Adapters.Molden;

/// <summary>
/// Chooses among the documents of one file. Molpro writes the beta orbitals as a second one; other programs append a document for each
/// calculation or geometry, and then the last counts.
/// </summary>
internal sealed class Documents
{
    private MoldenContent? chosen;
    private int calculations;
    private bool endsWithoutOrbitals;

    /// <summary>Takes the next document.</summary>
    public void Add(MoldenContent document)
    {
        endsWithoutOrbitals = document.Last is null && document.Shells.Count > 0;
        if (chosen is null)
        {
            (chosen, calculations) = (document, 1);
        }
        else if (document.Last is null)
        {
            chosen.Cores.AddRange(document.Atoms.Count == 0 ? document.Cores : []);
            chosen.Cell ??= document.Cell;
        }
        else if (IsOtherSpin(chosen, document))
        {
            // Were its atoms or basis others, its orbitals would not be orthonormal.
            chosen.Alpha.AddRange(document.Alpha);
            chosen.Beta.AddRange(document.Beta);
            (chosen.Last, chosen.EndsAbruptly) = (document.Last, document.EndsAbruptly);
        }
        else
        {
            Inherit(chosen, document);
            (chosen, calculations) = (document, calculations + 1);
        }
    }

    /// <exception cref="InputException">No document is complete.</exception>
    public MoldenContent Choose(List<Notice> warnings)
    {
        var content = chosen!;
        if (!content.IsComplete)
        {
            string missing = content.Atoms.Count == 0 ? "atoms ([Atoms])"
                : content.Shells.Count == 0 ? "basis set ([GTO])"
                : "orbitals ([MO])";
            throw new InputException($"the file has no {missing}: it is truncated, or was written for geometries or vibrations only");
        }
        if (content.Alpha.Count == 0)
            throw new InputException("the file has only beta orbitals; join it to the one with the alpha orbitals (cat ALPHA BETA > BOTH)");
        if (calculations > 1)
        {
            warnings.Add(new(Codes.SeveralCalculations, $"the file holds {calculations} calculations; the last was read",
                ("calculations", calculations)));
        }
        if (endsWithoutOrbitals)
            warnings.Add(new(Codes.MaybeTruncated, "the file ends with a document that has no orbitals; those before it were read"));
        return content;
    }

    private static bool IsOtherSpin(MoldenContent first, MoldenContent second) =>
        (first.Beta.Count == 0 && second.Alpha.Count == 0) || (first.Alpha.Count == 0 && second.Beta.Count == 0);

    /// <summary>A later document may leave out what has not changed.</summary>
    private static void Inherit(MoldenContent earlier, MoldenContent later)
    {
        if (later.Atoms.Count == 0)
        {
            later.Atoms.AddRange(earlier.Atoms);
            later.Cell ??= earlier.Cell;
            later.Cores.InsertRange(0, earlier.Cores);
        }
        if (later.Shells.Count == 0)
        {
            later.Shells.AddRange(earlier.Shells);
            (later.Flags, later.Producer) = (earlier.Flags, earlier.Producer);
        }
    }
}
