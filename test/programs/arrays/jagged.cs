using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        var rows = new int[6][];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = new int[i + 1];
            for (int j = 0; j <= i; j++) rows[i][j] = j == 0 || j == i ? 1 : rows[i - 1][j - 1] + rows[i - 1][j];
            WriteLine(string.Join(" ", rows[i]));
        }
        WriteLine(rows.GetType() + " " + new int[1][,].GetType());
    }
}
