using System.Buffers;
using System.Text.Json;
using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;
using Rose.Reports.Json;

namespace Rose.Reports.Orbitals;

/// <summary>
/// Basis functions and coefficients for the page, which evaluates an orbital when it is shown: grids would be a thousand times larger.
/// Every norm, order and sign is spelt out here, so the script knows no convention.
/// </summary>
internal static class PageBasis
{
    /// <summary>Coefficients are rounded to multiples of this, which is far below what a surface shows.</summary>
    private const double Quantum = 1.0 / (1 << 18);

    /// <summary>Writes the basis, and the layout that these and all other coefficients in it have.</summary>
    public static void Write(Utf8JsonWriter json, Basis basis, Matrix coefficients) => json.Nested("basis", () =>
    {
        json.WriteNumber("size", basis.Size);
        json.WriteNumber("spinBlocks", coefficients.Rows / basis.Size);
        json.WriteNumber("dimension", coefficients.Dimension);
        json.WriteNumber("quantum", Quantum);
        json.Nested("angular", () =>
        {
            foreach (var shell in basis.Shells.DistinctBy(AngularName))
                WriteAngular(json, shell);
        });
        json.Objects("shells", Indices.Range(0, basis.Shells.Count), s =>
        {
            var shell = basis.Shells[s];
            json.WriteNumber("atom", shell.Atom);
            json.WriteNumber("offset", basis.Offset(s));
            json.WriteBoolean("small", shell.IsSmallComponent);
            json.WriteString("angular", AngularName(shell));
            json.Nested("radial", () => WriteRadial(json, shell));
        });
    });

    /// <summary>Each component in whole quanta, with the sign in the lowest bit and seven bits to a byte: a tail takes one.</summary>
    public static byte[] Pack(Matrix orbital)
    {
        const int MostBytes = 10, More = 0x80;
        byte[] bytes = ArrayPool<byte>.Shared.Rent(MostBytes * orbital.Components.Length);
        int length = 0;
        foreach (double component in orbital.Components)
        {
            ulong quanta = (ulong)double.ConvertToIntegerNative<long>(Math.Round(Math.Abs(component) / Quantum));
            ulong rest = 2 * quanta + (component < 0 ? 1UL : 0UL);
            for (; rest >= More; rest >>= 7)
                bytes[length++] = (byte)(rest | More);
            bytes[length++] = (byte)rest;
        }
        byte[] packed = bytes[..length];
        ArrayPool<byte>.Shared.Return(bytes);
        return packed;
    }

    private static string AngularName(Shell shell) => $"{(shell.IsPure ? "pure" : "cartesian")}{shell.L}";

    /// <summary>The terms factor x^a y^b z^c of each function of the shell.</summary>
    private static void WriteAngular(Utf8JsonWriter json, Shell shell) =>
        json.Objects(AngularName(shell), ShellForm.Of(shell).Polynomials, function => json.Objects("terms", function, term =>
        {
            json.Integers("powers", [term.Powers.X, term.Powers.Y, term.Powers.Z]);
            json.WriteNumber("factor", term.Factor);
        }));

    /// <summary>The sum of factor r^power exp(-exponent r^decay).</summary>
    private static void WriteRadial(Utf8JsonWriter json, Shell shell)
    {
        var form = ShellForm.Of(shell);
        json.WriteNumber("l", shell.L);
        json.WriteNumber("power", form.Power);
        json.WriteNumber("decay", form.Decay);
        json.Numbers("exponents", form.Primitives.Select(primitive => primitive.Exponent));
        json.Numbers("factors", form.Primitives.Select(primitive => primitive.Factor));
    }
}
