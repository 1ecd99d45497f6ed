.assembly extern mscorlib {}
.assembly 'swap-through-the-stack' {}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  .locals init (int32 a, int32 b)
  ldc.i4.1 stloc.0 ldc.i4.2 stloc.1
  ldloc.0 ldloc.1 stloc.0 stloc.1
  ldloc.0 call void [mscorlib]System.Console::WriteLine(int32)
  ldloc.1 ldloca.s b ldc.i4.8 stind.i4 call void [mscorlib]System.Console::WriteLine(int32)
  ret
}
