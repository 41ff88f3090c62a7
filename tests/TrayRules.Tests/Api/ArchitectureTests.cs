using System.Reflection;
using System.Runtime.CompilerServices;
using Mono.Cecil;
using TrayRules.Loading;
using TrayRules.Reports;
using TrayRules.Tables;

namespace TrayRules.Tests.Api;

public class ArchitectureTests
{
    /// <summary>
    /// The folders of src/TrayRules. Each may use only those before it. The last is the engine at the root.
    /// </summary>
    private static readonly string[] FolderOrder =
    [
        "Diagnostics",
        "Files",
        "Units",
        "Expressions",
        "Rules",
        "Sheets",
        "Sheets.Headers",
        "Sheets.Accounts",
        "Sheets.Rows",
        "Loading.Sources",
        "Loading.Documents",
        "Loading.Overlays",
        "Loading.Reading",
        "Loading.Checking",
        "Loading.Approvals",
        "Loading",
        "Cases",
        "Sheets.Layouts",
        "Sheets.Profiles",
        "Sheets.Sections",
        "Sheets.Streaming",
        "Results",
        "Json",
        "Searches",
        "Quick",
        "Evaluation",
        "Remarks",
        "Tracing",
        "Turndown",
        "Figures",
        "Running",
        "Compiled",
        "Batches",
        "Studies.Explaining",
        "Studies.Comparing",
        "Studies.Checking",
        "Studies.Testing",
        "Studies.Measuring",
        "Studies.Fitting",
        "Studies.Approving",
        "Studies.Records",
        "",
    ];

    [Fact]
    public void Each_folder_of_the_library_uses_only_those_before_it()
    {
        using var library = ModuleDefinition.ReadModule(typeof(TrayEngine).Assembly.Location);
        var ownTypes = library.GetTypes().Where(IsOurs).ToList();
        var breaches =
            from user in ownTypes
            from used in TypesUsedBy(user).SelectMany(WithArguments)
            where IsOurs(used) && RankOf(used) > RankOf(user)
            select $"{Outermost(user).FullName} uses {Outermost(used).FullName}";

        Assert.Equal(FolderOrder.Order(), ownTypes.Select(FolderOf).Distinct().Order());
        Assert.False(breaches.Any(), string.Join('\n', breaches.Distinct()));
    }

    [Fact]
    public void Internals_are_open_to_tests_and_benchmarks_alone()
    {
        var friends = Repository.Assemblies.SelectMany(assembly =>
            assembly.GetCustomAttributes<InternalsVisibleToAttribute>()
        );

        Assert.Equal(
            ["TrayRules.Benchmarks", "TrayRules.Tests"],
            friends.Select(friend => friend.AssemblyName).Distinct().Order()
        );
    }

    [Theory]
    [InlineData(typeof(TableFormats))]
    [InlineData(typeof(ResultFormats))]
    public void Tables_and_Reports_use_the_library_and_not_each_other(Type inPackage)
    {
        var used = inPackage.Assembly.GetReferencedAssemblies().Select(assembly => assembly.Name!);

        Assert.Equal(
            ["TrayRules.Core"],
            used.Where(name => name.StartsWith("TrayRules", StringComparison.OrdinalIgnoreCase))
        );
    }

    [Fact]
    public void No_two_types_share_a_name()
    {
        var types = Repository.Assemblies.SelectMany(assembly => assembly.GetTypes());
        var written = types.Where(type =>
            type.Namespace?.StartsWith("TrayRules", StringComparison.Ordinal) == true && !type.FullName!.Contains('<')
        );
        var names = written.CountBy(type => type.Name).ToList();

        Assert.InRange(names.Count, 300, 3000);
        Assert.Empty(names.Where(name => name.Value > 1).Select(name => name.Key));
    }

    private static TypeReference Outermost(TypeReference type) =>
        type.DeclaringType is { } outer ? Outermost(outer) : type.GetElementType();

    private static bool IsOurs(TypeReference type) =>
        !type.IsGenericParameter && Outermost(type).Namespace.StartsWith("TrayRules", StringComparison.Ordinal);

    // IRuleSource keeps the namespace that it was released in.
    private static string FolderOf(TypeReference type) =>
        Outermost(type).Name == nameof(IRuleSource)
            ? "Loading.Sources"
            : Outermost(type).Namespace["TrayRules".Length..].TrimStart('.');

    private static int RankOf(TypeReference type) => Array.IndexOf(FolderOrder, FolderOf(type));

    private static IEnumerable<TypeReference> WithArguments(TypeReference? type) =>
        type switch
        {
            null => [],
            GenericInstanceType generic => [generic.ElementType, .. generic.GenericArguments.SelectMany(WithArguments)],
            TypeSpecification wrapped => WithArguments(wrapped.ElementType),
            _ => [type],
        };

    private static IEnumerable<TypeReference?> TypesUsedBy(TypeDefinition type)
    {
        var instructions = type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions);
        var members = instructions.Select(instruction => instruction.Operand).OfType<MemberReference>();
        return
        [
            type.BaseType,
            .. type.Interfaces.Select(implemented => implemented.InterfaceType),
            .. type.Fields.Select(field => field.FieldType),
            .. type.Methods.Select(method => method.ReturnType),
            .. type.Methods.SelectMany(method => method.Parameters).Select(parameter => parameter.ParameterType),
            .. members.Select(member => member as TypeReference ?? member.DeclaringType),
        ];
    }
}
