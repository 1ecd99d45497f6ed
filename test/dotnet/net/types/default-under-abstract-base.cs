// A subclass's new virtual method implements an interface method that its abstract base left to the default.
using System;

interface IName { string Name() => "default"; }
abstract class Open : IName { }
class Fills : Open { public virtual string Name() => "fills"; }
class Hides : Fills { public new virtual string Name() => "hides"; }
class Concrete : Open { }
class TooLate : Concrete { public virtual string Name() => "too late"; }

static class Program
{
    static void Main()
    {
        foreach (var item in new IName[] { new Fills(), new Hides(), new Concrete(), new TooLate() })
            Console.WriteLine(item.Name());
    }
}
