// ECMA-335 II.12.2: the nearest class with a method that fits wins; within it an exact match, and then the interface
// that comes first, counting those of base classes before its own. Mono prefers a base class's exact match.
using static System.Console;

class Animal { }
class Cat : Animal { }
class Dog : Animal { }
interface IPen<out T> { string Sign(); }
class General : IPen<Animal> { string IPen<Animal>.Sign() => "animals"; }
class Nearer : General, IPen<Cat> { string IPen<Cat>.Sign() => "nearer cats"; }
class Mixed : IPen<Dog>, IPen<Cat> { string IPen<Cat>.Sign() => "cats"; string IPen<Dog>.Sign() => "dogs"; }
class Exact : IPen<Cat>, IPen<Animal> { string IPen<Cat>.Sign() => "cats"; string IPen<Animal>.Sign() => "exact"; }
class Reordered : Mixed, IPen<Cat>, IPen<Dog> { string IPen<Cat>.Sign() => "new cats"; string IPen<Dog>.Sign() => "new dogs"; }

static class Program
{
    static void Main()
    {
        foreach (var pen in new IPen<Animal>[] { new Nearer(), new Mixed(), new Exact(), new Reordered() })
            WriteLine(pen.Sign());
    }
}
