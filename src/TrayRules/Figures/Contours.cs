using TrayRules.Expressions;
using TrayRules.Results;

namespace TrayRules.Figures;

/// <summary>
/// Finds the lines on which a yes-or-no field changes. It finds them on a grid, by the method of marching squares, and
/// then makes each point more exact by bisection.
/// </summary>
/// <param name="columns">Grid points across.</param>
/// <param name="rows">Grid points up.</param>
/// <param name="atNode">The field at a grid point; null where it is not known, and no line is drawn.</param>
/// <param name="between">The field anywhere, in grid coordinates.</param>
internal sealed class Contours(int columns, int rows, Func<int, int, bool?> atNode, Func<double, double, bool?> between)
{
    private const int Halvings = 6;

    /// <summary>For each edge that a line crosses, the edges to which that line goes on.</summary>
    private readonly Dictionary<GridEdge, List<GridEdge>> links = [];

    /// <summary>
    /// With <paramref name="isClosed"/>, the field is "no" beyond the grid, so every line is a closed outline.
    /// </summary>
    public List<List<Point>> Trace(bool isClosed)
    {
        var margin = isClosed ? 1 : 0;
        for (var column = -margin; column < columns - 1 + margin; column++)
        {
            for (var row = -margin; row < rows - 1 + margin; row++)
                LinkEdgesOfCell(column, row);
        }

        // An open line must be followed from one of its ends, which have only one link. What is left are loops.
        var endsFirst = links.Keys.OrderBy(edge => links[edge].Count).ToList();
        List<List<Point>> lines = [];
        foreach (var start in endsFirst)
        {
            if (links[start].Count > 0)
                lines.Add(TakeLineFrom(start).ConvertAll(CrossingOn));
        }
        return lines;
    }

    private void LinkEdgesOfCell(int column, int row)
    {
        var bottom = new GridEdge(column, row, IsHorizontal: true);
        var right = new GridEdge(column + 1, row, IsHorizontal: false);
        var top = new GridEdge(column, row + 1, IsHorizontal: true);
        var left = new GridEdge(column, row, IsHorizontal: false);
        var crossed = Array.FindAll([bottom, right, top, left], IsCrossed);
        for (var index = 0; index + 1 < crossed.Length; index += 2)
        {
            Link(crossed[index], crossed[index + 1]);
            Link(crossed[index + 1], crossed[index]);
        }
    }

    private bool IsInside(int column, int row) => column >= 0 && row >= 0 && column < columns && row < rows;

    private bool? At(int column, int row) => IsInside(column, row) ? atNode(column, row) : false;

    private bool IsCrossed(GridEdge edge)
    {
        var atStart = At(edge.Column, edge.Row);
        var atEnd = At(edge.NextColumn, edge.NextRow);
        return atStart is not null && atEnd is not null && atStart != atEnd;
    }

    private void Link(GridEdge from, GridEdge to)
    {
        links.TryAdd(from, []);
        links[from].Add(to);
    }

    /// <summary>Follows a line and removes its links, so that it is not followed again.</summary>
    private List<GridEdge> TakeLineFrom(GridEdge edge)
    {
        List<GridEdge> line = [edge];
        while (links[edge].Count > 0)
        {
            var next = links[edge][0];
            links[edge].Remove(next);
            links[next].Remove(edge);
            line.Add(next);
            edge = next;
        }
        return line;
    }

    private Point CrossingOn(GridEdge edge)
    {
        // An outline that leaves the grid runs along its border.
        if (!IsInside(edge.Column, edge.Row))
            return edge.PointAt(1);
        if (!IsInside(edge.NextColumn, edge.NextRow))
            return edge.PointAt(0);

        var holdsAtStart = At(edge.Column, edge.Row) == true;
        bool IsAsAtStart(double share)
        {
            var point = edge.PointAt(share);
            var holds = between(point.X, point.Y) == true;
            return holds == holdsAtStart;
        }

        var crossing = new Bracket(0, 1).Narrowed(Halvings, IsAsAtStart);
        return edge.PointAt(crossing.Middle);
    }

    /// <summary>The side of a cell, from a grid point to the next one to the right or above.</summary>
    private sealed record GridEdge(int Column, int Row, bool IsHorizontal)
    {
        public int NextColumn => IsHorizontal ? Column + 1 : Column;

        public int NextRow => IsHorizontal ? Row : Row + 1;

        public Point PointAt(double share) => IsHorizontal ? new(Column + share, Row) : new(Column, Row + share);
    }
}
