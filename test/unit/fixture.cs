// Small methods for the direct tests of the translator.
using System;
using System.Collections.Generic;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

public struct Point { public int X, Y; }
public interface IShape { int Sides(); }
public class Shape : IShape { public virtual int Sides() { return 0; } }
public class Box<T> { public T Value; public void Put<U>(U value) {} }

public static class Sinks {
  [MethodImpl(MethodImplOptions.NoInlining)] public static void Take(object value) {}
  [MethodImpl(MethodImplOptions.NoInlining)] public static void Fill(ref int value) {}
  [MethodImpl(MethodImplOptions.NoInlining)] public static object Pass(object value) { return value; }
  [MethodImpl(MethodImplOptions.NoInlining)] public static void Pause() {}
}

public static class Lives {
  public static void LastUse(object a) { Sinks.Take(a); Sinks.Pause(); }
  public static void Loop(object a, int n) { while (n-- > 0) { Sinks.Take(a); Sinks.Pause(); } Sinks.Pass(null); }
  public static void Handler(object a) { try { Sinks.Pause(); } catch { Sinks.Take(a); } Sinks.Pass(null); }
  public static object Call(object passed, object kept) { object got = Sinks.Pass(passed); Sinks.Take(kept); return got; }
  public static void Exposed(int a) { Sinks.Fill(ref a); Sinks.Pause(); }
  public static double Real(double a) { Sinks.Pause(); return a; }
}

public static class Listed {
  static int count;
  public static unsafe int Folded(int a) { return a + sizeof(Point) * 3; }
  public static int Struct(int a, int b) { Point p; p.X = a; p.Y = b; return p.X - p.Y; }
  public static int Exposed() { int a = 7; Sinks.Fill(ref a); return a; }
  public static Type TypeOf() { return typeof(Point); }
  public static void Static() { count++; }
  public static int Virtual(Shape shape) { return shape.Sides(); }
  public static int Interface(IShape shape) { return shape.Sides(); }
  public static Action<int> Bind(List<int> list) { return list.Add; }
  public static void Finally(object a) { try { Sinks.Take(a); } finally { Sinks.Pause(); } }
  public static int Twice(int a) { return a + a; }
  public static int Inlines(int a) { return Twice(a) + 1; }
}

// Each of these needs an id or an address.
public static class Constants {
  [ThreadStatic] static int perThread;
  static Point origin;
  static object shared;
  static class Late { public static int Value; static Late() { Value = 1; } }
  public static int ThreadStatic() { return perThread++; }
  public static int StructField() { return origin.Y; }
  public static void Address() { Sinks.Fill(ref origin.Y); }
  public static void Store(object a) { shared = a; }
  public static int Initialized() { return Late.Value; }
  public static string Literal() { return "text"; }
  public static bool IsLiteral(object a) { return a == (object)"text"; }
  public static bool IsType(object a) { return a.GetType() == typeof(Shape); }
  public static object Casts(object a) { return a as Shape ?? a as IShape ?? (object)(Shape[])a; }
  public static object Boxes(object a) { return ((Point)a).X + (int?)a; }
  public static object Arrays(object[] a) { a[0] = new Shape[2, 3]; return new[] { 1, 2, 3, 4, 5 }; }
  public static RuntimeTypeHandle Handle() { return typeof(Shape).TypeHandle; }
  public static Func<int> VirtualDelegate(Shape a) { return a.Sides; }
  public static int TypedReference(int a) { return __refvalue(__makeref(a), int); }
  public static void TakesMore(__arglist) {}
  public static void Varargs() { TakesMore(__arglist(1, "a")); }
  public static void Locks(object a) { lock (a) Sinks.Pause(); }
  [MethodImpl(MethodImplOptions.Synchronized)] public static void Synchronized() { Sinks.Pause(); }
}

// `Run` gives `Guided` a profile, so that its optimised body tests for the targets that it met.
public static class Profiled {
  static readonly Shape only = new Shape();
  static readonly Type kind = typeof(Shape);
  static int Guided(Shape a, IShape b, Func<int> c) { return a.Sides() + b.Sides() + c() + only.Sides() + (kind == null ? 0 : 1); }
  public static void Run() { for (int i = 0; i < 500; i++) Guided(only, only, only.Sides); }
}

public static class Emits {
  public static Type MakeType() {
    var assembly = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName("Made"), AssemblyBuilderAccess.Run);
    return assembly.DefineDynamicModule("Made").DefineType("Made").CreateType();
  }
}
