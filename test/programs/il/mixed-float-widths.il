.assembly extern mscorlib {}
.assembly 'mixed-float-widths' {}

.method static float64 Choose(bool single)
{
  ldarg.0 brtrue.s Single
  ldc.r8 0.25 br.s Merge
  Single: ldc.r4 0.5
  Merge: ret
}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  ldc.r4 1.5 ldc.r8 0.25 add call void [mscorlib]System.Console::WriteLine(float64)
  ldc.r8 1.5 ldc.r4 1.5 ceq call void [mscorlib]System.Console::WriteLine(bool)
  ldc.i4.0 call float64 Choose(bool) call void [mscorlib]System.Console::WriteLine(float64)
  ldc.i4.1 call float64 Choose(bool) call void [mscorlib]System.Console::WriteLine(float64)
  ret
}
