using System;
using static System.Console;

static class Program
{
    static int Risky(int i, int[] cells, object item) =>
        cells[i % 5000 == 1 ? 9 : 0] + 100 / (i % 7000) + ((string)item).Length + checked(i % 9000 / 8999 + int.MaxValue);

    static void Main()
    {
        var cells = new int[2];
        int sum = 0;
        for (int i = 0; i < 40000; i++)
            try { sum += Risky(i, i == 33333 ? null : cells, i == 38000 ? cells : (object)"s"); }
            catch (Exception e) { WriteLine(i + " " + e.GetType().Name); }
        WriteLine(sum);
    }
}
