// System.Reflection.Metadata as the other reader: for each line "FILE" of standard input, prints what
// test/metadata/support/listing.js prints, then a line "end". With the argument "symbols", PDBs are listed too.
using System;
using System.Collections.Generic;
using System.Collections.Immutable;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Reflection.Emit;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

using var output = new StreamWriter(Console.OpenStandardOutput(), bufferSize: 1 << 16);
while (Console.ReadLine() is string file)
{
    using var pe = new PEReader(File.OpenRead(file));
    MetadataReaderProvider pdb = null;
    if (args is ["symbols"]) pe.TryOpenAssociatedPortablePdb(file, path => File.Exists(path) ? File.OpenRead(path) : null, out pdb, out _);
    new Lister(pe, pe.GetMetadataReader(), pdb?.GetMetadataReader(), output).List();
    output.WriteLine("end");
    output.Flush();
}

class Lister(PEReader pe, MetadataReader md, MetadataReader pdb, TextWriter output)
{
    static readonly Dictionary<ushort, OpCode> Opcodes =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)).ToDictionary(code => (ushort)code.Value);
    readonly Names names = new(md);

    static string Join<T>(IEnumerable<T> items) => string.Join(",", items);

    static string Value(object value) => value switch
    {
        null => "null",
        bool flag => flag ? "true" : "false",
        char unit => $"{(int)unit}",
        float single => Value((double)single),
        double real => double.IsNaN(real) ? "NaN" : $"f{BitConverter.DoubleToInt64Bits(real):x}",
        string text => $"\"{string.Concat(text.Select(c => c is < ' ' or > '~' or '"' or '\\' ? $"\\{(int)c:x};" : $"{c}"))}\"",
        _ => value.ToString(),
    };

    static string Argument(string type, object value) => value switch
    {
        ImmutableArray<CustomAttributeTypedArgument<string>> array => $"[{Join(array.Select(a => Argument(a.Type, a.Value)))}]",
        string name when type == "System.Type" => name.Split('[', ',', '*', '&')[0].Replace('+', '/'),
        _ => Value(value),
    };

    string Constant(ConstantHandle handle)
    {
        if (handle.IsNil) return "";
        var constant = md.GetConstant(handle);
        return " = " + Value(md.GetBlobReader(constant.Value).ReadConstant(constant.TypeCode));
    }

    void Attributes(EntityHandle owner)
    {
        foreach (var attribute in md.GetCustomAttributes(owner).Select(md.GetCustomAttribute))
        {
            var value = attribute.DecodeValue(names);
            var named = value.NamedArguments.OrderBy(it => it.Kind).Select(it => $"{it.Name}={Argument(it.Type, it.Value)}");
            var arguments = value.FixedArguments.Select(it => Argument(it.Type, it.Value)).Concat(named);
            output.WriteLine($"attribute {names.Of(attribute.Constructor)} {Join(arguments)}");
        }
    }

    void Declare(EntityHandle entity, Enum flags, string text)
    {
        output.WriteLine($"{MetadataTokens.GetToken(entity):x} {Convert.ToUInt32(flags)} {text}");
        Attributes(entity);
    }

    void Generics(GenericParameterHandleCollection handles)
    {
        foreach (var handle in handles)
        {
            var param = md.GetGenericParameter(handle);
            var constraints = param.GetConstraints().Select(it => names.Of(md.GetGenericParameterConstraint(it).Type));
            Declare(handle, param.Attributes, $"{md.GetString(param.Name)} {Join(constraints)}");
        }
    }

    public void List()
    {
        if (md.IsAssembly)
        {
            output.WriteLine($"assembly {md.GetAssemblyDefinition().GetAssemblyName()}");
            Attributes(EntityHandle.AssemblyDefinition);
        }
        foreach (var it in md.AssemblyReferences) output.WriteLine($"reference {md.GetAssemblyReference(it).GetAssemblyName()}");
        foreach (var it in md.ExportedTypes)
        {
            EntityHandle scope = it;
            while (scope.Kind == HandleKind.ExportedType) scope = md.GetExportedType((ExportedTypeHandle)scope).Implementation;
            output.WriteLine($"export {names.Of(it)} {md.GetString(md.GetAssemblyReference((AssemblyReferenceHandle)scope).Name)}");
        }
        foreach (var it in md.ManifestResources.Select(md.GetManifestResource))
        {
            var rva = pe.PEHeaders.CorHeader.ResourcesDirectory.RelativeVirtualAddress + (int)it.Offset;
            output.WriteLine($"resource {md.GetString(it.Name)} {(it.Implementation.IsNil ? pe.GetSectionData(rva).GetReader().ReadInt32() : -1)}");
        }
        foreach (var handle in md.TypeDefinitions) List(handle);
    }

    void List(TypeDefinitionHandle handle)
    {
        var type = md.GetTypeDefinition(handle);
        var name = names.Of(handle);
        var interfaces = type.GetInterfaceImplementations().Select(it => names.Of(md.GetInterfaceImplementation(it).Interface));
        Declare(handle, type.Attributes, $"{name} : {names.Of(type.BaseType)} : {Join(interfaces)}");
        Generics(type.GetGenericParameters());
        foreach (var it in type.GetFields())
            Declare(it, md.GetFieldDefinition(it).Attributes, names.Of(it) + Constant(md.GetFieldDefinition(it).GetDefaultValue()));
        foreach (var it in type.GetProperties())
        {
            var property = md.GetPropertyDefinition(it);
            Declare(it, property.Attributes, Names.Signature(property.DecodeSignature(names, 0), $"{name}::{md.GetString(property.Name)}"));
        }
        foreach (var it in type.GetEvents())
        {
            var definition = md.GetEventDefinition(it);
            Declare(it, definition.Attributes, $"{names.Of(definition.Type)} {name}::{md.GetString(definition.Name)}");
        }
        foreach (var it in type.GetMethods()) List(it);
    }

    void List(MethodDefinitionHandle handle)
    {
        var method = md.GetMethodDefinition(handle);
        Declare(handle, method.Attributes, $"{(int)method.ImplAttributes} {names.Of(handle)}");
        Generics(method.GetGenericParameters());
        foreach (var it in method.GetParameters())
        {
            var param = md.GetParameter(it);
            if (param.SequenceNumber > 0) Declare(it, param.Attributes, md.GetString(param.Name) + Constant(param.GetDefaultValue()));
        }
        if (method.RelativeVirtualAddress != 0) List(pe.GetMethodBody(method.RelativeVirtualAddress));
        if (pdb == null) return;
        foreach (var it in pdb.GetMethodDebugInformation(handle).GetSequencePoints())
        {
            var place = $"{pdb.GetString(pdb.GetDocument(it.Document).Name)}:{it.StartLine}:{it.StartColumn}";
            output.WriteLine($"point {it.Offset} {(it.IsHidden ? "hidden" : place)}");
        }
        var locals = pdb.GetLocalScopes(handle).SelectMany(it => pdb.GetLocalScope(it).GetLocalVariables()).Select(pdb.GetLocalVariable);
        foreach (var line in locals.Select(it => $"local {it.Index} {pdb.GetString(it.Name)}").Order(StringComparer.Ordinal)) output.WriteLine(line);
    }

    void List(MethodBodyBlock body)
    {
        var locals = body.LocalSignature.IsNil ? [] : md.GetStandaloneSignature(body.LocalSignature).DecodeLocalSignature(names, 0);
        output.WriteLine($"body {body.MaxStack} {Value(body.LocalVariablesInitialized)} {Join(locals)}");
        for (var code = body.GetILReader(); code.RemainingBytes > 0;)
        {
            int offset = code.Offset, first = code.ReadByte();
            var opcode = Opcodes[(ushort)(first == 0xfe ? 0xfe00 | code.ReadByte() : first)];
            output.WriteLine($"{offset} {opcode.Name} {Operand(opcode, ref code)}");
        }
        foreach (var it in body.ExceptionRegions)
        {
            int[] places = [it.TryOffset, it.TryLength, it.HandlerOffset, it.HandlerLength, Math.Max(it.FilterOffset, 0)];
            output.WriteLine($"{it.Kind.ToString().ToLower()} {Join(places)} {names.Of(it.CatchType)}");
        }
    }

    object Operand(OpCode opcode, ref BlobReader code)
    {
        switch (opcode.OperandType)
        {
            case OperandType.InlineNone: return "";
            case OperandType.ShortInlineBrTarget: return code.ReadSByte() + code.Offset;
            case OperandType.InlineBrTarget: return code.ReadInt32() + code.Offset;
            case OperandType.ShortInlineI: return code.ReadSByte();
            case OperandType.InlineI: return code.ReadInt32();
            case OperandType.InlineI8: return code.ReadInt64();
            case OperandType.ShortInlineR: return Value(code.ReadSingle());
            case OperandType.InlineR: return Value(code.ReadDouble());
            case OperandType.ShortInlineVar: return code.ReadByte();
            case OperandType.InlineVar: return code.ReadUInt16();
            case OperandType.InlineString: return Value(md.GetUserString(MetadataTokens.UserStringHandle(code.ReadInt32() & 0xffffff)));
            case OperandType.InlineSwitch:
                var targets = new int[code.ReadInt32()];
                var next = code.Offset + 4 * targets.Length;
                for (var i = 0; i < targets.Length; i++) targets[i] = next + code.ReadInt32();
                return Join(targets);
            default: return names.Of(MetadataTokens.EntityHandle(code.ReadInt32()));
        }
    }
}

class Names(MetadataReader md) : ISignatureTypeProvider<string, int>, ICustomAttributeTypeProvider<string>
{
    readonly Dictionary<EntityHandle, string> known = [];
    readonly Dictionary<string, EntityHandle> types = [];

    public static string Signature(MethodSignature<string> signature, string name)
    {
        var parameters = signature.ParameterTypes.Select((type, i) => i == signature.RequiredParameterCount ? "...," + type : type);
        return $"{signature.ReturnType} {name}({string.Join(",", parameters)})";
    }

    static string Method(MethodSignature<string> signature, string name) =>
        (signature.Header.IsInstance ? "instance " : "") + Signature(signature, name);

    public string Of(EntityHandle handle) =>
        handle.IsNil ? "" : known.TryGetValue(handle, out var name) ? name : known[handle] = Describe(handle, "");

    string Type(EntityHandle handle, EntityHandle outer, StringHandle space, StringHandle name)
    {
        var isNested = !outer.IsNil && outer.Kind == handle.Kind;
        var text = (isNested ? Of(outer) + "/" : "") + (md.GetString(space) == "" ? "" : md.GetString(space) + ".") + md.GetString(name);
        if (handle.Kind != HandleKind.ExportedType) types[text] = handle;
        return text;
    }

    string Describe(EntityHandle handle, string arguments)
    {
        switch (handle.Kind)
        {
            case HandleKind.TypeDefinition:
                var definition = md.GetTypeDefinition((TypeDefinitionHandle)handle);
                return Type(handle, definition.GetDeclaringType(), definition.Namespace, definition.Name);
            case HandleKind.TypeReference:
                var reference = md.GetTypeReference((TypeReferenceHandle)handle);
                return Type(handle, reference.ResolutionScope, reference.Namespace, reference.Name);
            case HandleKind.ExportedType:
                var export = md.GetExportedType((ExportedTypeHandle)handle);
                return Type(handle, export.Implementation, export.Namespace, export.Name);
            case HandleKind.TypeSpecification:
                return md.GetTypeSpecification((TypeSpecificationHandle)handle).DecodeSignature(this, 0);
            case HandleKind.FieldDefinition:
                var field = md.GetFieldDefinition((FieldDefinitionHandle)handle);
                return $"{field.DecodeSignature(this, 0)} {Of(field.GetDeclaringType())}::{md.GetString(field.Name)}";
            case HandleKind.MethodDefinition:
                var method = md.GetMethodDefinition((MethodDefinitionHandle)handle);
                return Method(method.DecodeSignature(this, 0), $"{Of(method.GetDeclaringType())}::{md.GetString(method.Name)}{arguments}");
            case HandleKind.MemberReference:
                var member = md.GetMemberReference((MemberReferenceHandle)handle);
                var owner = member.Parent;
                if (owner.Kind == HandleKind.MethodDefinition) owner = md.GetMethodDefinition((MethodDefinitionHandle)owner).GetDeclaringType();
                var name = $"{Of(owner)}::{md.GetString(member.Name)}{arguments}";
                if (member.GetKind() == MemberReferenceKind.Field) return $"{member.DecodeFieldSignature(this, 0)} {name}";
                return Method(member.DecodeMethodSignature(this, 0), name);
            case HandleKind.MethodSpecification:
                var spec = md.GetMethodSpecification((MethodSpecificationHandle)handle);
                return Describe(spec.Method, $"<{string.Join(",", spec.DecodeSignature(this, 0))}>");
            default:
                return Method(md.GetStandaloneSignature((StandaloneSignatureHandle)handle).DecodeMethodSignature(this, 0), "");
        }
    }

    public string GetPrimitiveType(PrimitiveTypeCode code) => $"System.{code}";
    public string GetTypeFromDefinition(MetadataReader _, TypeDefinitionHandle handle, byte kind) => Of(handle);
    public string GetTypeFromReference(MetadataReader _, TypeReferenceHandle handle, byte kind) => Of(handle);
    public string GetTypeFromSpecification(MetadataReader _, int context, TypeSpecificationHandle handle, byte kind) => Of(handle);
    public string GetSZArrayType(string element) => element + "[]";
    public string GetByReferenceType(string element) => element + "&";
    public string GetPointerType(string element) => element + "*";
    public string GetPinnedType(string element) => element + " pinned";
    public string GetGenericInstantiation(string type, ImmutableArray<string> arguments) => $"{type}<{string.Join(",", arguments)}>";
    public string GetGenericTypeParameter(int context, int index) => $"!{index}";
    public string GetGenericMethodParameter(int context, int index) => $"!!{index}";
    public string GetFunctionPointerType(MethodSignature<string> signature) => "method " + Signature(signature, "*");
    public string GetModifiedType(string modifier, string element, bool required) => $"{element} {(required ? "modreq" : "modopt")}({modifier})";
    public string GetArrayType(string element, ArrayShape shape) => $"{element}[{string.Join(",", shape.LowerBounds.Select(lower => $"{lower}..."))}]";
    public string GetSystemType() => "System.Type";
    public bool IsSystemType(string type) => type == "System.Type";
    public string GetTypeFromSerializedName(string name) => name;

    /// <summary>An enum that the file does not define is one of the running framework's.</summary>
    public PrimitiveTypeCode GetUnderlyingEnumType(string name)
    {
        foreach (var definition in md.TypeDefinitions) Of(definition);
        if (types.TryGetValue(name.Replace('+', '/'), out var handle) && handle.Kind == HandleKind.TypeDefinition)
        {
            var field = md.GetFieldDefinition(md.GetTypeDefinition((TypeDefinitionHandle)handle).GetFields().First());
            return Enum.Parse<PrimitiveTypeCode>(field.DecodeSignature(this, 0)["System.".Length..]);
        }
        var homes = md.AssemblyReferences.Select(it => Assembly.Load(md.GetAssemblyReference(it).GetAssemblyName()));
        var type = System.Type.GetType(name) ?? homes.Select(home => home.GetType(name.Replace('/', '+'))).First(it => it != null);
        return Enum.Parse<PrimitiveTypeCode>(Enum.GetUnderlyingType(type).Name);
    }
}
