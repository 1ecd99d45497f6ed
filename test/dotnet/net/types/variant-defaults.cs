// A class's method comes before any default, and an exact default before one that fits by variance.
using System;

interface ISource<out T> { string Name() => "default of " + typeof(T).Name; }
interface IText : ISource<string> { string ISource<string>.Name() => "text"; }
class ClassFirst : ISource<object>, ISource<string> { string ISource<string>.Name() => "class"; }
class ExactFirst : IText, ISource<object> { }
class Specific : ISource<string>, IText { }
class Two : ISource<Uri>, ISource<string> { }
class Later : Two, ISource<Version> { }

static class Program
{
    static void Main()
    {
        foreach (var source in new ISource<object>[] { new ClassFirst(), new ExactFirst(), new Specific(), new Two(), new Later() })
            Console.WriteLine(source.Name());
    }
}
