// The nearest class with a fitting implementation of a static method wins, even if a base class has an exact one.
using System;

interface ISink<in T> { static virtual string Name() => "default"; }
class Exact : ISink<string> { static string ISink<string>.Name() => "exact"; }
class Inherits : Exact { }
class Nearer : Exact, ISink<object> { static string ISink<object>.Name() => "nearer"; }
class OverDefault : ISink<string>, ISink<object> { static string ISink<object>.Name() => "variant"; }
class Silent : ISink<object> { }

static class Program
{
    static string Name<T>() where T : ISink<string> => T.Name();

    static void Main() => Console.WriteLine($"{Name<Inherits>()} {Name<Nearer>()} {Name<OverDefault>()} {Name<Silent>()}");
}
