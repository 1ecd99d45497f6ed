using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        var grid = new int[40, 40];
        long sum = 0;
        for (int k = 0; k < 40; k++)
            for (int i = 0; i < 40; i++)
                for (int j = 0; j < 40; j++)
                {
                    if (j > i + k) break;
                    sum += grid[i, j] += grid[j, k] % 7 + 1;
                }
        WriteLine(sum);
    }
}
