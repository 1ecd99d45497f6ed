using System;
using static System.Console;

static class Program
{
    static void Fill(int[] cells, int count, ref int reached) { for (int i = 0; i < count; i++) cells[i] = reached = i; }

    static void Main()
    {
        var cells = new int[100000];
        int reached = 0;
        try { Fill(cells, cells.Length + 1, ref reached); }
        catch (IndexOutOfRangeException) { WriteLine(reached + " " + cells[99999]); }
    }
}
