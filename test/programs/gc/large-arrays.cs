using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        var kept = new object[50000];
        for (int round = 0; round < 20; round++)
        {
            var bytes = new byte[2000000];
            if (bytes[round * 1000] != 0) WriteLine("not cleared");
            bytes[round * 1000 + 1000] = 1;
            kept[round * 2500] = round % 5 == 0 ? bytes : (object)round;
        }
        GC.Collect();
        WriteLine(kept[47500] + " " + ((byte[])kept[12500])[6000]);
    }
}
