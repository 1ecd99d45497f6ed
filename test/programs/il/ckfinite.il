.assembly extern mscorlib {}
.assembly 'ckfinite' {}

.method static void Check(float64 x)
{
  .try { ldarg.0 ckfinite call void [mscorlib]System.Console::WriteLine(float64) leave.s Done }
  catch [mscorlib]System.ArithmeticException { pop ldstr "not finite" call void [mscorlib]System.Console::WriteLine(string) leave.s Done }
  Done: ret
}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  ldc.r8 1.5 call void Check(float64)
  ldc.r8 1.0 ldc.r8 0.0 div call void Check(float64)
  ldc.r8 0.0 ldc.r8 0.0 div call void Check(float64)
  ret
}
