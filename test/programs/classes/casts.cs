using System;
using static System.Console;

interface IMark { }
class Base { }
class Middle : Base, IMark { }
sealed class Leaf : Middle { }

static class Program
{
    static void Try(Func<object> action)
    {
        try { WriteLine(action()); }
        catch (Exception e) { WriteLine(e.GetType().Name); }
    }

    static void Main()
    {
        foreach (object item in new object[] { new Base(), new Middle(), new Leaf(), "text", 5, null })
        {
            WriteLine($"{item is Base} {item is Middle} {item is Leaf} {item is IMark} {item is ValueType} {item as string}");
            Try(() => (Middle)item);
            Try(() => (IMark)item);
        }
    }
}
