using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Files;
using TrayRules.Rules;
using TrayRules.Units;

namespace TrayRules.Loading.Reading;

/// <summary>
/// Reads inputs, constants, formulas and checks. An item that cannot be read is reported but still built, so that its
/// name is known.
/// </summary>
internal sealed class QuantityItemReader(PartReader parts)
{
    private NodeReader Nodes => parts.Nodes;

    public Input ReadInput(Heading heading, YamlMap map)
    {
        var defaultValue = map["default"];
        var fallback = map["fallback"];
        if (defaultValue is not null && fallback is not null)
            Nodes.Expected(defaultValue, PackReadingTexts.DefaultOrFallback);
        if (Nodes.Flag(map["difference"]))
            heading = heading with { Unit = heading.Unit.ToDifference() };
        return new(heading)
        {
            Substitute = NumberWithUnit(defaultValue, heading) ?? parts.Expression(fallback ?? defaultValue, heading),
            Recommended = parts.Literal(map["recommended"], heading) is null ? null : Nodes.Text(map["recommended"]),
            MustAgree = fallback is not null,
            IsOptional = Nodes.Flag(map["optional"]),
            IsWhole = Nodes.Flag(map["whole"]),
        };
    }

    public Constant ReadConstant(Heading heading, YamlMap map)
    {
        var value = parts.Literal(Nodes.Required(map, "value", Shapes.Constant), heading);
        return new(heading, value ?? Value.Error());
    }

    public Check ReadCheck(YamlEntry entry)
    {
        var map = parts.Map(entry.Value, Shapes.Check, shorthand: "require");
        var heading = parts.Heading(entry.Key, map);
        var requirement = parts.Expression(Nodes.Required(map, "require", Shapes.Check));
        requirement ??= Expression.Constant(Value.Error(), map.Location);
        return new(heading, requirement, parts.Remarks(map["advice"], RemarkKind.Advice));
    }

    public Formula ReadFormula(Heading heading, YamlMap map)
    {
        var bodyCount = map.Entries.Count(entry => entry.Name is "value" or "cases" or "solve");
        var hasStrayBounds = map["between"] is not null && map["solve"] is null;
        if (bodyCount > 1 || hasStrayBounds)
            Nodes.Expected(map, PackReadingTexts.OneFormulaBody);

        var isEmpirical = Nodes.Flag(map["empirical"]);
        if (map["solve"] is { } sides)
            return new(heading, [], ReadEquation(sides, map)) { IsEmpirical = isEmpirical };
        if (map["cases"] is { } cases)
            return new(heading, ReadBranches(heading, cases)) { IsEmpirical = isEmpirical };
        var value = parts.Expression(Nodes.Required(map, "value", Shapes.Formula), heading);
        return new(heading, [new Branch(heading.Location, null, value)]) { IsEmpirical = isEmpirical };
    }

    // A default may be typed as a case would type it, such as "0.06 in". Null if it is anything else.
    private Expression? NumberWithUnit(YamlNode? node, Heading heading)
    {
        if (node is not YamlScalar text || heading.Choices is not null)
            return null;
        if (TypedNumber.Parse(text.Text, default) is not { Unit.Length: > 0 } number)
            return null;
        if (parts.Units.Parse(number.Unit) is null)
            return null;
        return Expression.Constant(parts.Literal(text, heading) ?? Value.Error(), text.Location);
    }

    private Equation? ReadEquation(YamlNode text, YamlMap map)
    {
        var sides = parts.Expression(text);
        if (sides is not null && sides.Root is not ComparisonTerm { Operators: [Operator.Equal] })
        {
            Nodes.Expected(text, PackReadingTexts.Equation);
            return null;
        }
        if (map["between"] is not YamlList { Items: [var first, var last] })
        {
            Nodes.Expected(map["between"] ?? map, PackReadingTexts.BoundsOfRoot);
            return null;
        }
        if (sides is null)
            return null;

        var low = parts.Expression(first);
        if (low is null)
            return null;
        var high = parts.Expression(last);
        return high is null ? null : new(sides, low, high);
    }

    private List<Branch> ReadBranches(Heading heading, YamlNode cases)
    {
        var maps = NodeReader.Items(cases).Select(item => Nodes.Map(item, Shapes.Branch)).ToList();
        var firstOtherwise = maps.FindIndex(map => map["otherwise"] is not null);
        if (maps.Count == 0 || firstOtherwise != maps.Count - 1)
            Nodes.Report(RuleMessages.NoOtherwise, heading.Location, heading.Name);
        return maps.ConvertAll(map => ReadBranch(heading, map));
    }

    private Branch ReadBranch(Heading heading, YamlMap map)
    {
        var otherwise = map["otherwise"];
        var extra = map["when"] ?? map["value"];
        if (otherwise is not null && extra is not null)
            Nodes.Expected(extra, PackReadingTexts.WhenOrOtherwise);

        var valueNode = otherwise ?? Nodes.Required(map, "value", Shapes.Branch);
        var isAbsent = valueNode is YamlScalar { Text: "absent" };
        var condition = otherwise is null ? parts.Expression(Nodes.Required(map, "when", Shapes.Branch)) : null;
        var value = isAbsent ? null : parts.Expression(valueNode, heading);
        var reason = isAbsent ? Nodes.Required(map, "reason", Shapes.Branch) : map["reason"];
        return new(map.Location, condition, value)
        {
            Reason = Nodes.Localized(reason),
            Reference = Nodes.Localized(map["ref"]),
            Remarks = parts.Remarks(map),
        };
    }
}
