using System.Text;
using System.Text.Json.Nodes;
using TrayRules.Cli;

namespace TrayRules.Tests.Support;

/// <summary>The command line, run in this process.</summary>
internal sealed record ToolRun(int Status, string Output, string Errors)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    public static ToolRun Of(params string[] arguments)
    {
        using MemoryStream output = new(),
            errors = new();
        var status = Tool.Run(arguments, new(output, errors));
        return new(status, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(errors.ToArray()));
    }

    public double Number(string name, int section = 0) =>
        (double)Json["sections"]![section]!["values"]![name]!["value"]!;

    public ToolRun Expect(int status)
    {
        Assert.True(Status == status, $"Exit status {Status}, not {status}\n{Errors}\n{Output}");
        return this;
    }
}
