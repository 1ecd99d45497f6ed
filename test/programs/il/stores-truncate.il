// Mono passes an argument on uncut; ECMA-335 III.1.6 truncates it.
.assembly extern mscorlib {}
.assembly 'stores-truncate' {}

.field static int8 Tiny
.method static int32 Widen(uint8 x) { ldarg.0 ret }
.method static int32 Low(int32 x) { .locals init (int16 low) ldarg.0 stloc.0 ldloc.0 ret }

.method static void Main()
{
  .entrypoint
  .maxstack 8
  .locals init (float32 narrow)
  ldc.i4 0x18000 call int32 Low(int32) call void [mscorlib]System.Console::WriteLine(int32)
  ldc.i4 0x1FF call int32 Widen(uint8) call void [mscorlib]System.Console::WriteLine(int32)
  ldc.i4 0x180 stsfld int8 Tiny ldsfld int8 Tiny call void [mscorlib]System.Console::WriteLine(int32)
  ldc.r8 0.1 stloc.0 ldloc.0 conv.r8 call void [mscorlib]System.Console::WriteLine(float64)
  ret
}
