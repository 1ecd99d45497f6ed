// The running sum stays on the evaluation stack over the backward branch.
.assembly extern mscorlib {}
.assembly 'stack-across-a-loop' {}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  .locals init (int32 i)
  ldstr "sum " ldc.i8 0
  Loop: ldloc.0 conv.i8 add
  ldloc.0 ldc.i4.1 add dup stloc.0 ldc.i4 100000 blt.s Loop
  box [mscorlib]System.Int64 call string [mscorlib]System.String::Concat(object, object) call void [mscorlib]System.Console::WriteLine(string)
  ret
}
