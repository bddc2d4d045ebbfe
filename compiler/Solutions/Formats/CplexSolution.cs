using System.Globalization;
using System.Xml;
using CellFormation.Diagnostics;

namespace CellFormation.Solutions.Formats;

/// <summary>
/// CPLEX's XML <c>.sol</c> and <c>.mst</c>. The incumbent has the index -1. The members of a pool are numbered from 0 in no
/// promised order, and the status that each carries is that of the whole run, so it proves nothing about them.
/// </summary>
internal static class CplexSolution
{
    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };

    public static bool Starts(SolutionLine first) => first[0].StartsWith('<');

    public static SolutionFile Read(SolutionLines lines)
    {
        var source = lines.Source;
        try
        {
            using var xml = XmlReader.Create(new StringReader(source.Text), Settings);
            if (xml.MoveToContent() != XmlNodeType.Element || xml.LocalName is not ("CPLEXSolution" or "CPLEXSolutions"))
            {
                throw new SolutionException(Catalog.UnknownSolutionFormat(Place(xml, source)));
            }

            List<(SolutionFile File, bool IsIncumbent)> members = [];
            while (xml.LocalName == "CPLEXSolution" || xml.ReadToFollowing("CPLEXSolution"))
            {
                members.Add(ReadMember(xml, source));
                xml.Read();
            }

            var pool = members.ConvertAll(
                member => member.File with { Ending = member.File.HasPoint ? Ending.Unproven : member.File.Ending });
            return members.Find(member => member.IsIncumbent).File
                ?? (pool is [var first, ..] ? first with { Pool = pool } : new("cplex", Ending.NoPoint, lines.Next!.Span));
        }
        catch (XmlException fault)
        {
            var at = LineAt(source, fault.LineNumber);
            string end = source.Text.TrimEnd();
            throw new SolutionException(
                end.EndsWith("</CPLEXSolution>", StringComparison.Ordinal)
                || end.EndsWith("</CPLEXSolutions>", StringComparison.Ordinal)
                    ? Catalog.UnexpectedSolutionLine(at, "well-formed XML")
                    : Catalog.SolutionCutShort(at, "it ends before '</CPLEXSolution>'"));
        }
    }

    private static (SolutionFile File, bool IsIncumbent) ReadMember(XmlReader xml, SourceText source)
    {
        bool isIncumbent = false;
        var file = new SolutionFile("cplex", Ending.Unproven, source.Start);
        List<ColumnValue> values = [];
        while (xml.Read() && xml is not { NodeType: XmlNodeType.EndElement, LocalName: "CPLEXSolution" })
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "header" })
            {
                isIncumbent = xml.GetAttribute("solutionIndex") is "-1" or null
                    || xml.GetAttribute("solutionName") == "incumbent";
                var objective = Attribute(xml, "objectiveValue", source);
                var status = Attribute(xml, "solutionStatusString", source) ?? Attribute(xml, "solutionStatusValue", source);
                file = new("cplex", EndingOf(xml.GetAttribute("solutionStatusValue")), status ?? source.Start)
                {
                    Objective = objective is null ? null : new(SolutionLine.ParseNumber(objective.Text, objective), objective),
                };
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "variable" })
            {
                values.Add(ReadVariable(xml, Place(xml, source)));
            }
        }

        return (file with { Values = values, ProvesProducts = true, MayOmitContinuous = true }, isIncumbent);
    }

    private static ColumnValue ReadVariable(XmlReader xml, SourceSpan at)
    {
        string? name = xml.GetAttribute("name");
        int? index = int.TryParse(xml.GetAttribute("index"), CultureInfo.InvariantCulture, out int number) ? number : null;
        return xml.GetAttribute("value") is { } value && (name is not null || index is not null)
            ? new(name, index, SolutionLine.ParseNumber(value, at), at)
            : throw new SolutionException(Catalog.UnexpectedSolutionLine(at, "a variable with a name and a value"));
    }

    private static Ending EndingOf(string? status) => status switch
    {
        "1" or "101" or "129" => Ending.Optimal,
        "102" or "130" => Ending.OptimalWithinGap,
        "3" or "103" => Ending.Infeasible,
        "106" or "108" or "110" or "112" or "114" or "117" or "119" => Ending.NoPoint,
        _ => Ending.Unproven,
    };

    /// <summary>Where the text of one of the element's attributes stands.</summary>
    private static SourceSpan? Attribute(XmlReader xml, string name, SourceText source)
    {
        if (!xml.MoveToAttribute(name))
        {
            return null;
        }

        xml.ReadAttributeValue();
        var at = Place(xml, source, xml.Value.Length);
        xml.MoveToElement();
        return at;
    }

    private static SourceSpan Place(XmlReader xml, SourceText source, int? length = null)
    {
        var position = (IXmlLineInfo)xml;
        int start = Math.Min(
            LineAt(source, position.LineNumber).Start + Math.Max(0, position.LinePosition - 1), source.Text.Length);
        return new(source, start, Math.Min(length ?? xml.Name.Length, source.Text.Length - start));
    }

    private static SourceSpan LineAt(SourceText source, int number) => source.LineAt(Math.Clamp(number, 1, source.LineCount) - 1);
}
