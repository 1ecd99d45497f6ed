using System;
using static System.Console;

class Base<A, B>
{
    public virtual string Describe(A a, B b) => $"{typeof(A).Name} {typeof(B).Name}";
    public class Nested<C> { }
}
class Swapped<X> : Base<long, X[]> { public override string Describe(long a, X[] b) => a + " " + base.Describe(a, b); }

static class Program
{
    static void Main()
    {
        Base<long, string[]> item = new Swapped<string>();
        WriteLine(item.Describe(4, null));
        WriteLine(new Swapped<int>.Nested<char>());
    }
}
