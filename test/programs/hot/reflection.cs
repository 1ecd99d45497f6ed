// Reflection gives the same answers once the code that asks is hot, and the methods that it invokes have invokers.
using System;
using System.Collections.Generic;
using System.Reflection;

[Flags] enum Bits : long { Low = 1, High = 1L << 40 }
enum Small : sbyte { Minus = -1, One = 1 }

struct Point {
    public int X;
    public Point(int x) { X = x; }
    public Point Moved(long by, int? extra, DayOfWeek day) { X++; return new Point(X + (int)by + (extra ?? 100) + (int)day); }
}

class Base { public virtual string Name(string suffix, char c) { return "base"; } public virtual object Self() { return null; } }

class Counter : Base {
    public int Made;
    public Counter() { Made++; }
    public override string Name(string suffix, char c) { return "counter" + suffix + c; }
    public override object Self() { return Made; }
    public static void Check(int n) { if (n % 500 == 499) throw new FormatException(); }
}

class Program {
    static long sum;
    static void Add(int n) { sum = (sum * 31 + n) % 1000000007; }
    static void Add(params bool[] answers) { foreach (bool answer in answers) Add(answer ? 1 : 0); }
    static void Add(string text) { Add(text == null ? -1 : text.Length + text[text.Length - 1]); }
    static void Add(Type type) { Add(type == null ? null : type.Name); }
    static T New<T>() where T : new() { return new T(); }

    static void Main() {
        Type[] types = { typeof(int), typeof(Bits), typeof(string[]), typeof(List<>), typeof(List<int>), typeof(object),
            typeof(List<>).GetGenericArguments()[0], typeof(IDisposable) };
        Enum[] values = { Bits.Low, Bits.High, Bits.Low | Bits.High, Small.Minus, Small.One };
        MethodInfo moved = typeof(Point).GetMethod("Moved"), check = typeof(Counter).GetMethod("Check");
        MethodInfo name = typeof(Base).GetMethod("Name"), self = typeof(Base).GetMethod("Self");
        ConstructorInfo point = typeof(Point).GetConstructors()[0], counter = typeof(Counter).GetConstructors()[0];
        object boxed = new Point(0), target = new Counter();
        for (int i = 0; i < 1200; i++) {
            Type t = types[i % types.Length];
            Add(t.IsValueType, t.IsEnum, t.IsArray, t.IsGenericType, t.ContainsGenericParameters, t.IsInterface);
            Add(t.IsInstanceOfType(i % 3 == 0 ? null : (object)i), t.IsAssignableFrom(types[i / 16 % types.Length]));
            Add((int)Type.GetTypeCode(t));
            Add(t.BaseType ?? t.GetElementType());
            Enum a = values[i % 5], b = values[i / 5 % 5];
            Add(a.Equals(b), a.Equals(null), a.GetType() == b.GetType() && a.HasFlag(b));
            Add(((Point)moved.Invoke(boxed, new object[] { i % 2 == 0 ? null : (object)i, i % 3 == 0 ? null : (object)i, 2 })).X);
            Add((string)name.Invoke(target, new object[] { "s", (ushort)65 }));
            Add((int)self.Invoke(target, null));
            Add(((Point)point.Invoke(new object[] { i })).X + New<Counter>().Made);
            Add(counter.Invoke(target, null) == null);
            try { Add(check.Invoke(null, new object[] { i }) == null); } catch (TargetInvocationException e) { Add(e.InnerException.GetType()); }
            if (i % 500 == 0) Console.WriteLine(sum);
        }
        Console.WriteLine("{0} {1} {2}", sum, ((Point)boxed).X, ((Counter)target).Made);
    }
}
