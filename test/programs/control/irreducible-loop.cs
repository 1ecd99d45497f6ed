using System;
using static System.Console;

static class Program
{
    static int Walk(int n, bool fromMiddle)
    {
        int sum = 0;
        if (fromMiddle) goto middle;
    top:
        sum += n;
    middle:
        sum ^= 5;
        if (--n > 0) goto top;
        return sum;
    }

    static void Main()
    {
        WriteLine(Walk(50000, true) + " " + Walk(50000, false));
    }
}
