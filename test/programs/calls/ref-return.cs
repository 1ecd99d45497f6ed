using System;
using static System.Console;

static class Program
{
    static ref int Largest(int[] values)
    {
        int best = 0;
        for (int i = 1; i < values.Length; i++) if (values[i] > values[best]) best = i;
        return ref values[best];
    }

    static void Main()
    {
        int[] values = { 3, 9, 4 };
        ref int largest = ref Largest(values);
        largest = -1;
        Largest(values) += 10;
        WriteLine(string.Join(",", values));
    }
}
