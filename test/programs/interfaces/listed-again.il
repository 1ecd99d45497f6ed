// ECMA-335 II.12.2: listing an interface again maps only the class's own methods, and not those of the interfaces it requires.
.assembly extern mscorlib {}
.assembly 'listed-again' {}

.class interface abstract IName
{
  .method public newslot abstract virtual instance string Name() {}
}
.class interface abstract IMore implements IName
{
}
.class First extends [mscorlib]System.Object implements IName
{
  .method public specialname rtspecialname instance void .ctor() { ret }
  .method public newslot virtual instance string Name() { ldstr "first" ret }
}
.class Hides extends First
{
  .method public specialname rtspecialname instance void .ctor() { ret }
  .method public newslot virtual instance string Name() { ldstr "hides" ret }
}
.class Relists extends Hides implements IName
{
  .method public specialname rtspecialname instance void .ctor() { ret }
}
.class Indirect extends First implements IMore
{
  .method public specialname rtspecialname instance void .ctor() { ret }
  .method public newslot virtual instance string Name() { ldstr "indirect" ret }
}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  newobj instance void Relists::.ctor() callvirt instance string IName::Name() call void [mscorlib]System.Console::WriteLine(object)
  newobj instance void Indirect::.ctor() callvirt instance string IName::Name() call void [mscorlib]System.Console::WriteLine(object)
  ret
}
