using System;
using static System.Console;

class Base { public virtual string Name(int n) => "base" + n; }
class Derived : Base { public override string Name(int n) => "derived" + n; }
struct Value { public int Id; public string Name(int n) => "struct" + (Id += n); }

static class Program
{
    static string Static(int n) => "static" + n;
    static string Generic<T>(T n) => typeof(T).Name + n;
    static string Extension(this string text, int n) => text + n;

    static void Main()
    {
        Base derived = new Derived();
        foreach (var call in new Func<int, string>[] { Static, derived.Name, new Value { Id = 5 }.Name, Generic, "closed".Extension })
            WriteLine($"{call(1)} {call(2)} {call.Method.Name}");
    }
}
