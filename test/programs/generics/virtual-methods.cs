using System;
using static System.Console;

interface IVisit { string Visit<T>(T value); }
class Base : IVisit { public virtual string Visit<T>(T value) => $"base {typeof(T).Name} {value}"; }
class Derived<U> : Base { public override string Visit<T>(T value) => $"{typeof(U).Name} then {base.Visit(value)}"; }
struct Value : IVisit { public int Id; string IVisit.Visit<T>(T value) => $"struct {Id} {value}"; }

static class Program
{
    static void Main()
    {
        foreach (IVisit visitor in new IVisit[] { new Base(), new Derived<long>(), new Derived<string>(), new Value { Id = 3 } })
            WriteLine($"{visitor.Visit(1)}; {visitor.Visit("s")}; {visitor.Visit(2.5m)}; {(visitor as Base)?.Visit('c')}");
    }
}
