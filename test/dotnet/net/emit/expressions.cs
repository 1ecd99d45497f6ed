// An expression tree gives the same, compiled or interpreted.
using System;
using System.Linq.Expressions;

int offset = 3;
Expression<Func<int, string, Func<int?, string>>> tree = (n, text) => extra => text.Substring(n) + (extra + offset ?? -1);
foreach (bool preferInterpretation in new[] { false, true })
{
    Func<int?, string> inner = tree.Compile(preferInterpretation)(1, "abc");
    Console.WriteLine($"{inner(4)} {inner(null)}");
}
