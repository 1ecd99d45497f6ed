using System;
using static System.Console;

static class Program
{
    static void Throw(ref long value) { try { value = 5; throw new Exception(); } finally { value *= 2; } }

    static void Main()
    {
        long value = 0;
        int seen = 0;
        try { Throw(ref value); }
        catch (Exception) when (++seen == 0) { }
        catch (Exception) when (++value == 6) { WriteLine(value + " " + seen); }
    }
}
