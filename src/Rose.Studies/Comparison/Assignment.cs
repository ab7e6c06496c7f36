namespace Rose.Studies.Comparison;

/// <summary>The optimal assignment of rows to columns, by the Hungarian method with shortest augmenting paths.</summary>
internal static class Assignment
{
    /// <summary>For each row its column, such that the scores add up to the most; -1 for the rows left over.</summary>
    public static int[] Best(int rows, int columns, Func<int, int, double> score)
    {
        int size = Math.Max(rows, columns);
        double[,] cost = new double[size, size];
        for (int i = 0; i < rows; i++)
        {
            for (int j = 0; j < columns; j++)
                cost[i, j] = -score(i, j);
        }

        // The extra column is where each new row waits for its place.
        int[] owner = [.. Enumerable.Repeat(-1, size + 1)];
        double[] rowPrice = new double[size], columnPrice = new double[size + 1];
        for (owner[size] = 0; owner[size] < size; owner[size]++)
            Place(cost, owner, rowPrice, columnPrice);

        int[] chosen = [.. Enumerable.Repeat(-1, rows)];
        for (int j = 0; j < columns; j++)
        {
            if (owner[j] < rows)
                chosen[owner[j]] = j;
        }
        return chosen;
    }

    /// <summary>Finds the cheapest chain of displacements that ends in a free column, and shifts the rows along it.</summary>
    private static void Place(double[,] cost, int[] owner, double[] rowPrice, double[] columnPrice)
    {
        int size = rowPrice.Length, column = size;
        double[] slack = [.. Enumerable.Repeat(double.PositiveInfinity, size)];
        int[] cameFrom = new int[size];
        bool[] reached = new bool[size + 1];
        while (owner[column] >= 0)
        {
            reached[column] = true;
            int row = owner[column], next = -1;
            for (int j = 0; j < size; j++)
            {
                if (reached[j])
                    continue;
                if (cost[row, j] - rowPrice[row] - columnPrice[j] is var reduced && reduced < slack[j])
                    (slack[j], cameFrom[j]) = (reduced, column);
                next = next < 0 || slack[j] < slack[next] ? j : next;
            }
            double step = slack[next];
            for (int j = 0; j <= size; j++)
            {
                if (reached[j])
                    (rowPrice[owner[j]], columnPrice[j]) = (rowPrice[owner[j]] + step, columnPrice[j] - step);
                else
                    slack[j] -= step;
            }
            column = next;
        }
        for (; column != size; column = cameFrom[column])
            owner[column] = owner[cameFrom[column]];
    }
}
