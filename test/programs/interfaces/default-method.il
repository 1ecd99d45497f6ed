.assembly extern mscorlib {}
.assembly 'default-method' {}

.class interface abstract IGreet
{
  .method public newslot abstract virtual instance string Name() {}
  .method public newslot virtual instance string Greet()
  {
    ldstr "hello " ldarg.0 callvirt instance string IGreet::Name() call string [mscorlib]System.String::Concat(string, string) ret
  }
}
.class Inherits extends [mscorlib]System.Object implements IGreet
{
  .method public specialname rtspecialname instance void .ctor() { ret }
  .method public newslot virtual instance string Name() { ldstr "class" ret }
}
.class Replaces extends Inherits implements IGreet
{
  .method public specialname rtspecialname instance void .ctor() { ret }
  .method public newslot virtual instance string Greet() { ldstr "own greeting" ret }
}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  newobj instance void Inherits::.ctor() callvirt instance string IGreet::Greet() call void [mscorlib]System.Console::WriteLine(string)
  newobj instance void Replaces::.ctor() callvirt instance string IGreet::Greet() call void [mscorlib]System.Console::WriteLine(string)
  ret
}
