using System;
using static System.Console;

class Holder { public long Padding, Value = 5; }

static class Program
{
    static void Use(ref long field, ref int element)
    {
        for (int i = 0; i < 3; i++)
        {
            GC.Collect();
            for (int j = 0; j < 50; j++) new Holder().Value = -1;
            field += ++element;
        }
        WriteLine(field + " " + element);
    }

    static void Main()
    {
        Use(ref new Holder().Value, ref (new int[100])[99]);
    }
}
