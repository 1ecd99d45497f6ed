using System;
using static System.Console;

interface IName { string Name(); }
class Base : IName { public virtual string Name() => "base"; }
class Overrides : Base { public override string Name() => "override"; }
class Hides : Base { public new string Name() => "hidden"; }
class Again : Base, IName { public new string Name() => "again"; }
class Unrelated { public virtual string Name() => "inherited"; }
class Adopts : Unrelated, IName { }
class AdoptsAndOverrides : Adopts { public override string Name() => "adopted override"; }

static class Program
{
    static void Main()
    {
        foreach (IName item in new IName[] { new Base(), new Overrides(), new Hides(), new Again(), new Adopts(), new AdoptsAndOverrides() })
            WriteLine(item.Name());
    }
}
