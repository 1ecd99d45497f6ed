using System;
using static System.Console;

static class Program
{
    static void Bump(TypedReference reference)
    {
        WriteLine(__reftype(reference).Name);
        try { __refvalue(reference, long) += 1; }
        catch (InvalidCastException) { WriteLine("not a long"); }
    }

    static void Main()
    {
        long wide = 1L << 40;
        string text = "text";
        Bump(__makeref(wide));
        Bump(__makeref(text));
        WriteLine(wide + " " + TypedReference.ToObject(__makeref(text)));
    }
}
