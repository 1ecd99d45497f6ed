using System;
using static System.Console;

static class Program
{
    static int cleanups;
    static int Step(int i) { try { if (i % 100 == 99) throw new FormatException(); return i; } finally { cleanups++; } }

    static void Main()
    {
        long sum = 0;
        int filters = 0;
        for (int i = 0; i < 50000; i++)
            try { sum++; sum += Step(i); }
            catch (FormatException) when (++filters % 2 == 0) { sum -= cleanups; }
            catch (Exception) { sum *= -1; }
        WriteLine($"{sum} {filters} {cleanups}");
    }
}
