// How Invoke, fields and CreateDelegate pass each kind of value, and how they refuse.
using System;
using System.Reflection;
using System.Runtime.Serialization;

struct Pair {
    public long A;
    public string B;
    public Pair(long a) { A = a; B = "made"; }
    public void Bump() { A++; }
    public override string ToString() { return A + B; }
}

abstract class Base { public Base() { } public virtual string Who() { return "base"; } }

class Derived : Base {
    public static readonly string Late = Program.Say("static constructor");
    static Derived() { }
    public int? Maybe = 3;
    [ThreadStatic] public static byte PerThread;
    public override string Who() { return "derived"; }
}

class Program {
    public static string Say(string text) { Console.WriteLine(text); return text; }
    public static string Widen(long a, double b, DayOfWeek c, char d, ulong e) { return string.Join(" ", a, b, c, d, e); }
    public static void Refs(ref int a, out string b, ref Pair c, ref int? d, ref long? e) { a++; b = "out"; c.A++; d = null; e = 9; }
    public static Pair? Lift(Pair? p) { return p.HasValue ? (Pair?)null : new Pair(4); }
    public static void Fail() { throw new FormatException("inner"); }
    public static string Twice(string s) { return s + s; }
    delegate void Bumper(ref Pair p);

    static void Try(string label, Func<object> action) {
        try { Console.WriteLine("{0}: {1}", label, action() ?? "null"); }
        catch (Exception e) { Console.WriteLine("{0}: {1} {2}", label, e.GetType().Name, e.InnerException == null ? null : e.InnerException.Message); }
    }

    static object Call(string name, params object[] args) { return typeof(Program).GetMethod(name).Invoke(null, args); }

    static void Main() {
        Try("widen", () => Call("Widen", 1, 2f, 3, (byte)65, uint.MaxValue));
        Try("nulls", () => Call("Widen", null, null, null, 'x', null));
        Try("narrow", () => Call("Widen", 1.0, 2f, 3, 'x', 1u));
        Try("count", () => Call("Widen", 1));
        object shared = 1;
        var args = new[] { shared, null, new Pair(1), 5, null };
        Call("Refs", args);
        Console.WriteLine("{0} {1} {2} {3} {4} {5}", shared, args[0], args[1], args[2], args[3] ?? "null", args[4]);
        Try("lift null", () => Call("Lift", new object[] { null }));
        Try("lift", () => Call("Lift", new Pair(1)));
        Try("throws", () => Call("Fail"));

        object boxed = Activator.CreateInstance(typeof(Pair), 7L);
        typeof(Pair).GetMethod("Bump").Invoke(boxed, null);
        typeof(Pair).GetField("B").SetValue(boxed, "set");
        Console.WriteLine(boxed);
        var pair = new Pair(1);
        typeof(Pair).GetField("A").SetValueDirect(__makeref(pair), 12L);
        Console.WriteLine(typeof(Pair).GetField("A").GetValueDirect(__makeref(pair)));
        Try("nullable method", () => typeof(int?).GetMethod("GetValueOrDefault", Type.EmptyTypes).Invoke(6, null));
        Try("nullable new", () => Activator.CreateInstance(typeof(int?)));
        Try("nullable new value", () => Activator.CreateInstance(typeof(int?), 8));
        Try("string new", () => Activator.CreateInstance(typeof(string), 'z', 3));
        Try("array new", () => ((Array)Activator.CreateInstance(typeof(int[,]), 2, 3)).Length);
        Try("abstract new", () => typeof(Base).GetConstructor(Type.EmptyTypes).Invoke(null));
        Try("static field", () => typeof(Derived).GetField("Late").GetValue(null));
        Try("uninitialized", () => ((Derived)FormatterServices.GetUninitializedObject(typeof(Derived))).Maybe);
        var derived = new Derived();
        typeof(Derived).GetField("Maybe").SetValue(derived, null);
        typeof(Derived).GetField("PerThread").SetValue(null, (byte)200);
        Console.WriteLine("{0} {1}", derived.Maybe.HasValue, Derived.PerThread);

        MethodInfo who = typeof(Base).GetMethod("Who"), twice = typeof(Program).GetMethod("Twice");
        Try("virtual", () => who.Invoke(derived, null));
        Try("wrong target", () => who.Invoke("", null));
        var closed = (Func<string>)Delegate.CreateDelegate(typeof(Func<string>), derived, who);
        Console.WriteLine("{0} {1} {2}", closed(), closed.Method.DeclaringType, closed == derived.Who);
        Try("open", () => ((Func<Base, string>)Delegate.CreateDelegate(typeof(Func<Base, string>), who))(derived));
        Try("closed static", () => Delegate.CreateDelegate(typeof(Func<string>), "ab", twice).DynamicInvoke());
        Try("closed over null", () => ((Func<string>)Delegate.CreateDelegate(typeof(Func<string>), null, twice))());
        ((Bumper)Delegate.CreateDelegate(typeof(Bumper), typeof(Pair).GetMethod("Bump")))(ref pair);
        Console.WriteLine(pair);
        Try("boxed target", () => Delegate.CreateDelegate(typeof(Func<string>), boxed, "ToString").DynamicInvoke());
        Try("mismatch", () => Delegate.CreateDelegate(typeof(Func<int>), twice));
    }
}
