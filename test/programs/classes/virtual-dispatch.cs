using System;
using static System.Console;

abstract class A
{
    public abstract string Name();
    public virtual string Hidden() => "A.Hidden";
}
class B : A
{
    public override string Name() => "B";
    public new virtual string Hidden() => "B.Hidden";
}
class C : B
{
    public sealed override string Name() => "C<" + base.Name();
    public override string Hidden() => "C.Hidden";
}

static class Program
{
    static void Main()
    {
        foreach (B item in new[] { new B(), new C() }) WriteLine($"{item.Name()} {item.Hidden()} {((A)item).Hidden()}");
    }
}
