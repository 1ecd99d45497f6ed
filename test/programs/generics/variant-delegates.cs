using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        Func<object, string> describe = value => "<" + value + ">";
        Func<string, object> widened = describe;
        object boxed = describe;
        WriteLine($"{widened("s")} {boxed is Func<Array, IComparable>} {boxed is Func<int, object>} {boxed is Func<object, Array>}");
    }
}
