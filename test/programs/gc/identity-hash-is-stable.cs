using System;
using System.Runtime.CompilerServices;
using static System.Console;

static class Program
{
    static void Main()
    {
        var objects = new object[100];
        var hashes = new int[100];
        for (int i = 0; i < 100; i++) hashes[i] = (objects[i] = new object()).GetHashCode();
        lock (objects[0]) GC.Collect();
        int same = 0;
        for (int i = 0; i < 100; i++) if (RuntimeHelpers.GetHashCode(objects[i]) == hashes[i]) same++;
        WriteLine(same);
    }
}
