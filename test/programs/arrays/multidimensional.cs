using System;
using static System.Console;

struct Cell { public long Value; public string Name; }

static class Program
{
    static void Try(Func<object> action)
    {
        try { WriteLine(action()); }
        catch (Exception e) { WriteLine(e.GetType().Name); }
    }

    static void Main()
    {
        var cube = new double[2, 3, 4];
        for (int i = 0; i < 2; i++) for (int j = 0; j < 3; j++) for (int k = 0; k < 4; k++) cube[i, j, k] = i * 100 + j * 10 + k;
        foreach (double value in cube) Write(value + " ");
        WriteLine($"{cube.Rank} {cube.Length} {cube.GetLength(1)} {cube.GetUpperBound(2)} {cube.GetType()}");
        var cells = new Cell[2, 2];
        cells[1, 0].Value += 5;
        cells[0, 1] = new Cell { Name = "n" };
        WriteLine(cells[1, 0].Value + cells[0, 1].Name);
        Try(() => cube[0, 3, 0]);
        Try(() => cube[1, -1, 0]);
    }
}
