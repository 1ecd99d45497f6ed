// Where the library's own code answers otherwise than dotnet's. replaced.ts gives the reasons.
import { readAssemblyName } from "../../../../metadata/index.ts";
import { argumentError, argumentNull, ManagedError } from "../../../errors.ts";
import { assembled } from "../../../execute/natives.ts";
import { call, construct } from "../../../execute/steps.ts";
import { Assembler } from "../../../types/assembler.ts";
import type { TableSource } from "../../common/native-tables.ts";
import { freeName, manifestFields, writeName } from "../../common/reflection/assembly-names.ts";
import { marshalAttribute } from "../../common/reflection/constants.ts";
import { Binding, Match } from "../../common/reflection/member-lists.ts";

export const returnParameters: TableSource = (rt) => ({
  *GetReturnParameterInfo(member: number) {
    const { objects, types, library } = rt;
    const method = library.mirrors.methodFrom(member);
    const def = method.def.parameter?.(0);
    const nothing = types.core("System.DBNull");
    yield* rt.classes.initialize(nothing);
    return objects.assign(objects.newObject("System.Reflection.RuntimeParameterInfo"), {
      NameImpl: def?.name,
      ClassImpl: objects.typeObject(method.signature.returnType),
      PositionImpl: -1,
      AttrsImpl: def?.flags ?? 0,
      DefaultValueImpl: rt.memory.word(rt.statics.addressOf(nothing.field("Value"))),
      MemberImpl: member,
      marshalAs: marshalAttribute(rt, method.module, def),
    });
  },
});

export const propertyValues: TableSource = {
  "GetValue(Object,Object[])": assembled((method) => {
    const il = new Assembler().add("ldarg", 0).add("ldarg", 1).add("ldc.i4", 0).add("ldnull");
    return il.add("ldarg", 2).add("ldnull").add("call", method.owner.method("GetValue", 5)).add("ret").finish();
  }),
};

/** No member has it, as a name in metadata ends at the first zero. */
const impossibleName = "\0";

/** Takes apart the name that GetMember and its like are given, and leaves each part at the address for it. */
export const memberFilters: TableSource = ({ objects, memory, types }) => ({
  "FilterHelper(BindingFlags,String&,Boolean,Boolean&,Boolean&,MemberListType&)"(
    binding: number,
    nameAt: number,
    allowsPrefix: boolean,
    isPrefixAt: number,
    ignoresCaseAt: number,
    matchAt: number,
  ) {
    const given = objects.readString(memory.word(nameAt));
    const ignoresCase = given !== null && (binding & Binding.IgnoreCase) !== 0;
    const isPrefix = given !== null && allowsPrefix && given.endsWith("*");
    const name = isPrefix ? given.slice(0, -1) : given === "" ? impossibleName : given;
    const folded = ignoresCase ? name!.toLowerCase() : name;
    if (folded !== given) objects.write(nameAt, types.string, folded);
    memory.u8[isPrefixAt] = Number(isPrefix);
    memory.u8[ignoresCaseAt] = Number(ignoresCase);
    const match = ignoresCase ? Match.CaseInsensitive : Match.CaseSensitive;
    memory.setWord(matchAt, given === null || isPrefix ? Match.All : match);
  },
});

export const namesOfFiles: TableSource = (rt) => ({
  *GetAssemblyName(path: string | null) {
    if (path === null) throw argumentNull("assemblyFile");
    if (path === "") throw argumentError("The value cannot be an empty string.", "path");
    const fullPath = rt.loader.files.resolve(path);
    const image = rt.loader.readImage(fullPath);
    if (!image)
      throw new ManagedError("System.IO.FileNotFoundException", `Could not find file '${fullPath}'.`, fullPath);
    if (image.tables.Assembly.count === 0) image.fail("an assembly's manifest, which a netmodule lacks");
    const type = rt.types.core("System.Reflection.AssemblyName");
    const native = rt.raw.allocate(rt.types.core("Mono.MonoAssemblyName").size);
    try {
      writeName(rt, native, readAssemblyName(image), manifestFields(image));
      const name = yield* construct(rt, type.method(".ctor", 0));
      yield* call(type.method("FillName"), name, native, null, true, true, true);
      return name;
    } finally {
      freeName(rt, native, true);
    }
  },
});
