using System;
using System.Reflection;
using static System.Console;

class Base { public virtual string Name() => "base"; }
class Derived : Base { public override string Name() => "derived"; }

static class Program
{
    static void Try(Func<object> action)
    {
        try { WriteLine(action()); }
        catch (Exception e) { WriteLine(e.GetType().Name); }
    }

    static void Main()
    {
        MethodInfo name = typeof(Base).GetMethod("Name");
        var open = (Func<Base, string>)Delegate.CreateDelegate(typeof(Func<Base, string>), name);
        var closed = (Func<string>)Delegate.CreateDelegate(typeof(Func<string>), new Derived(), name);
        WriteLine($"{open(new Base())} {open(new Derived())} {closed()} {closed.DynamicInvoke()}");
        Try(() => Delegate.CreateDelegate(typeof(Func<int>), name));
        try { typeof(Action).GetConstructors()[0].Invoke(new object[] { new Base(), IntPtr.Zero }); }
        catch (TargetInvocationException e) { WriteLine(e.InnerException.GetType().Name); }
    }
}
