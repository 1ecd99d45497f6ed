.assembly extern mscorlib {}
.assembly 'calli' {}

.class Base extends [mscorlib]System.Object
{
  .method public specialname rtspecialname instance void .ctor() { ret }
  .method public virtual instance string Name() { ldstr "base" ret }
}
.class Derived extends Base
{
  .method public specialname rtspecialname instance void .ctor() { ret }
  .method public virtual instance string Name() { ldstr "derived" ret }
}
.method static float64 Scale(int64 a, float64 b) { ldarg.0 conv.r8 ldarg.1 mul ret }

.method static void Main()
{
  .entrypoint
  .maxstack 8
  ldc.i8 6 ldc.r8 0.25 ldftn float64 Scale(int64, float64) calli float64(int64, float64) call void [mscorlib]System.Console::WriteLine(float64)
  newobj instance void Derived::.ctor() ldftn instance string Base::Name() calli instance string() call void [mscorlib]System.Console::WriteLine(string)
  newobj instance void Derived::.ctor() dup ldvirtftn instance string Base::Name() calli instance string() call void [mscorlib]System.Console::WriteLine(string)
  ret
}
