namespace Rose;

public static partial class Codes
{
    // Orbitals for another program

    /// <summary>The format needs a template from its own program, and the file is none.</summary>
    /// <remarks>Give --onto a file that the target program wrote, of the kind that the message names.</remarks>
    public const string TemplateUnsuited = "template_unsuited";

    /// <summary>The template is of another molecule, or of a distant geometry.</summary>
    public const string TemplateOtherMolecule = "template_other_molecule";

    /// <summary>The template has other pseudopotential cores than the orbitals.</summary>
    public const string TemplateOtherCores = "template_other_cores";

    /// <summary>The orbitals lack the template's symmetry.</summary>
    public const string SymmetryBroken = "symmetry_broken";

    /// <summary>The template's basis cannot hold the orbitals.</summary>
    public const string ProjectionLosesMuch = "projection_loses_much";

    /// <summary>The template's basis or geometry changes the orbitals noticeably.</summary>
    public const string RoughProjection = "rough_projection";

    /// <summary>How orbitals were brought onto a template, and how much of them was lost.</summary>
    /// <remarks>None.</remarks>
    public const string Projected = "projected";

    /// <summary>A line of the input that makes a program read the written orbitals.</summary>
    /// <remarks>Copy it into that program's input.</remarks>
    public const string InputLine = "input_line";

    /// <summary>The active orbitals cannot hold the electrons that the inactive ones leave.</summary>
    public const string ActiveSpaceTooSmall = "active_space_too_small";

    /// <summary>The density is an average over several states.</summary>
    /// <remarks>Choose one state with --root.</remarks>
    public const string StatesAveraged = "states_averaged";

    /// <summary>The file does not hold the root that was asked for.</summary>
    /// <remarks>Correct --root, which counts from 1, or leave it out.</remarks>
    public const string RootMissing = "root_missing";
}
