using System;
using System.Collections.Generic;
using static System.Console;

namespace Space { class Outer<T> { public class Inner { } } }

static class Program
{
    static void Main()
    {
        foreach (Type type in new[] { typeof(int), typeof(int[,][]), typeof(Space.Outer<>), typeof(Space.Outer<string>.Inner), typeof(int).MakeByRefType(), typeof(void) })
            WriteLine($"{type} | {type.Name} | {type.Namespace} | {type.BaseType}");
        WriteLine(typeof(List<int>).FullName);
        WriteLine(Type.GetType("Space.Outer`1+Inner") + " " + (Type.GetType("Absent") == null));
    }
}
