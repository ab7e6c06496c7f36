using System.Globalization;
using System.Text;
using Rose.Adapters.Text;

namespace Rose.Tests.Core.Adapters;

public class FixedFieldTests
{
    [Fact]
    public void Fields_of_sixteen_columns_are_rounded_as_the_framework_rounds_them()
    {
        var random = new Random(1);
        double[] values = new double[2];
        for (int trial = 0; trial < 5000; trial++)
        {
            double number = (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-90, 7));
            string field = number.ToString("0.00000000E+00", CultureInfo.InvariantCulture).PadLeft(16);
            Assert.True(NumberParser.TryFieldsOf16(Encoding.ASCII.GetBytes("  0.00000000E+00" + field), values), field);
            Assert.Equal([0, double.Parse(field, CultureInfo.InvariantCulture)], values);
        }
    }

    [Fact]
    public void A_field_with_any_one_letter_damaged_is_left_to_the_general_reader()
    {
        for (int column = 0; column < 16; column++)
        {
            foreach (char letter in "x/:*,")
            {
                byte[] field = " -1.23456789E-02"u8.ToArray();
                field[column] = (byte)letter;
                Assert.False(NumberParser.TryFieldsOf16(field, new double[1]), Encoding.ASCII.GetString(field));
            }
        }
    }
}
