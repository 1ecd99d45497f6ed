// options: -unsafe
using System;
using static System.Console;

static unsafe class Program
{
    static int Sum(int count)
    {
        int* cells = stackalloc int[count + 1];
        int sum = 0;
        for (int i = 0; i <= count; i++) { sum += cells[i]; cells[i] = i; }
        if (count > 0) sum += Sum(count - 1);
        for (int i = 0; i <= count; i++) sum += cells[i];
        return sum;
    }

    static void Main()
    {
        WriteLine(Sum(60));
        WriteLine(Sum(60));
    }
}
