using System.Text.Json.Nodes;

namespace CellFormation.Tests.Compatibility;

/// <summary>Compares a recorded JSON result with today's, which may have more members, but none fewer or changed.</summary>
/// <param name="mayTie">Whether a search chose the layout, so that another of the same value is as right.</param>
internal sealed class ResultComparison(bool mayTie)
{
    private static readonly string[] Wording = ["seconds", "file", "message", "hint"];
    private static readonly string[] OfTheLayout = ["metrics", "cells", "plans", "moved"];

    public IEnumerable<string> Differences(JsonNode then, JsonNode now)
    {
        // Notes and warnings may come and go.
        foreach (var result in new[] { then, now })
        {
            result["diagnostics"].AsArray().RemoveAll(diagnostic => (string)diagnostic["severity"] != "error");
        }

        return Compare(then, now, "", onlyForm: false);
    }

    private IEnumerable<string> Compare(JsonNode then, JsonNode now, string path, bool onlyForm) => (then, now) switch
    {
        (JsonObject members, JsonObject others) => members.SelectMany(member => others.ContainsKey(member.Key)
            ? Compare(member.Value, others[member.Key], $"{path}/{member.Key}", onlyForm || MayDiffer(path, member.Key))
            : [$"{path}/{member.Key} is gone"]),
        (JsonArray items, JsonArray others) when onlyForm || items.Count == others.Count =>
            items.Zip(others).SelectMany((pair, index) => Compare(pair.First, pair.Second, $"{path}/{index}", onlyForm)),
        _ when JsonNode.DeepEquals(then, now) || (onlyForm && then?.GetValueKind() == now?.GetValueKind()) => [],
        _ => [$"{path} was {then?.ToJsonString() ?? "null"}, and is {now?.ToJsonString() ?? "null"}"],
    };

    /// <summary>Only a run's own members depend on its layout, and of its baseline's only the machines that move.</summary>
    private bool MayDiffer(string path, string name) => Wording.Contains(name)
        || (mayTie && OfTheLayout.Contains(name) && (name == "moved" || path.Count(letter => letter == '/') == 2));
}
