using Rose.Studies.Comparison;

namespace Rose.Tests.Studies.Comparison;

public class AssignmentTests
{
    [Fact]
    public void The_best_assignment_scores_as_much_as_an_exhaustive_search()
    {
        var random = new Random(8);
        for (int trial = 0; trial < 200; trial++)
        {
            int rows = random.Next(7), columns = random.Next(7);

            // Whole numbers make ties common.
            int[] scores = [.. Enumerable.Range(0, rows * columns).Select(_ => random.Next(trial % 2 == 0 ? 4 : 1000))];
            double Score(int i, int j) => scores[i * columns + j];
            double Search(int row, int taken) => row == rows ? 0 : Enumerable.Range(0, columns).Where(j => (taken >> j & 1) == 0)
                .Select(j => Score(row, j) + Search(row + 1, taken | 1 << j)).Append(Search(row + 1, taken)).Max();

            int[] chosen = Assignment.Best(rows, columns, Score);

            Assert.Equal(Math.Min(rows, columns), chosen.Where(j => j >= 0).Distinct().Count());
            Assert.Equal(Search(0, 0), chosen.Select((j, i) => j < 0 ? 0 : Score(i, j)).Sum());
        }
    }
}
