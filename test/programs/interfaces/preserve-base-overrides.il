// The augment to ECMA-335 II.10.3.4: C overrides only A's method, but takes B's slot too.
.assembly extern mscorlib {}
.assembly 'preserve-base-overrides' {}

.class System.Runtime.CompilerServices.PreserveBaseOverridesAttribute extends [mscorlib]System.Attribute
{
  .method public specialname rtspecialname instance void .ctor() { ret }
}
.class A extends [mscorlib]System.Object
{
  .method public specialname rtspecialname instance void .ctor() { ret }
  .method public newslot virtual instance object Name() { ldstr "A" ret }
}
.class B extends A
{
  .method public specialname rtspecialname instance void .ctor() { ret }
  .method public newslot virtual instance string Name()
  {
    .custom instance void System.Runtime.CompilerServices.PreserveBaseOverridesAttribute::.ctor() = (01 00 00 00)
    .override method instance object A::Name() ldstr "B" ret
  }
}
.class C extends B
{
  .method public specialname rtspecialname instance void .ctor() { ret }
  .method public newslot virtual instance string Name() { .override method instance object A::Name() ldstr "C" ret }
}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  newobj instance void B::.ctor() callvirt instance object A::Name() call void [mscorlib]System.Console::WriteLine(object)
  newobj instance void C::.ctor() callvirt instance object A::Name() call void [mscorlib]System.Console::WriteLine(object)
  newobj instance void C::.ctor() callvirt instance string B::Name() call void [mscorlib]System.Console::WriteLine(object)
  ret
}
