.assembly extern mscorlib {}
.assembly 'override-under-another-name' {}

.class Base extends [mscorlib]System.Object
{
  .method public specialname rtspecialname instance void .ctor() { ret }
  .method public newslot virtual instance string Name() { ldstr "base" ret }
}
.class Renamed extends Base
{
  .method public specialname rtspecialname instance void .ctor() { ret }
  .method public newslot virtual instance string Other() { .override Base::Name ldstr "renamed" ret }
}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  newobj instance void Renamed::.ctor() callvirt instance string Base::Name() call void [mscorlib]System.Console::WriteLine(string)
  ret
}
