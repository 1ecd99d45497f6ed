Animal[] animals = [new Animal(), new Dog(), new Puppy(), new Stray()];
foreach (var animal in animals) Console.WriteLine($"{animal.Clone().GetType().Name} {animal.Tag} {(animal as Dog)?.Clone().GetType().Name}");
Console.WriteLine(((Source<object>)new Words()).Next());

class Animal
{
    public virtual Animal Clone() => new();
    public virtual object Tag => 0;
}
class Dog : Animal
{
    public override Dog Clone() => new();
    public override string Tag => "dog";
}
class Puppy : Dog { public override Puppy Clone() => new(); }
class Stray : Dog { public override Dog Clone() => new Stray(); }
abstract class Source<T> { public abstract T Next(); }
class Words : Source<object> { public override string Next() => "word"; }
