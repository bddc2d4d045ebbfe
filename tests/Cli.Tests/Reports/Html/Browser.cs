using System.Diagnostics;
using System.Text.Json;

namespace CellFormation.Tests.Reports.Html;

/// <summary>A page in headless Chromium. Every step fails on a console message, a script error or a request.</summary>
public sealed class Browser : IDisposable
{
    public const string Driver = "tests/Cli.Tests/Reports/Html/node_modules/playwright-core";

    private readonly Lazy<Process> node = new(() =>
        ChildProcess.Start("node", [Repository.PathOf("tests/Cli.Tests/Reports/Html/browser.js"), Needs.Find("chromium")]));

    public void Open(string path, int width = 1200, bool withScripts = true, string fragment = "") =>
        Send("open", new Uri(path).AbsoluteUri + fragment, width, withScripts);

    /// <summary>The text of each visible match, with single spaces between its lines and table cells.</summary>
    public List<string> Texts(string selector) =>
    [
        .. Send("texts", selector).EnumerateArray()
            .Select(text => string.Join(' ', text.ToString().Split((char[])null, StringSplitOptions.RemoveEmptyEntries))),
    ];

    public string Text(string selector) => Assert.Single(Texts(selector));

    public T Evaluate<T>(string expression) => Send("evaluate", expression).Deserialize<T>();

    /// <summary>The tooltip at a place that is given as shares of the element's width and height.</summary>
    public string Hover(string selector, double across = 0.5, double down = 0.5)
    {
        Send("hover", selector, across, down);
        return Text("#tooltip");
    }

    public void Click(string selector, double across = 0.5, double down = 0.5) => Send("click", selector, across, down);

    public void Fill(string selector, string text) => Send("fill", selector, text);

    public void Press(string selector, string key) => Send("press", selector, key);

    public void Choose(string selector, string option) => Send("choose", selector, option);

    public void ShowAsPrinted() => Send("print");

    public void Dispose()
    {
        if (node.IsValueCreated)
        {
            using var process = node.Value;
            ChildProcess.Finish(process);
        }
    }

    private JsonElement Send(params object[] command)
    {
        node.Value.StandardInput.WriteLine(JsonSerializer.Serialize(command));
        string line = node.Value.StandardOutput.ReadLine()
            ?? throw new InvalidOperationException(node.Value.StandardError.ReadToEnd());
        var answer = JsonSerializer.Deserialize<JsonElement>(line);
        Assert.True(answer.GetProperty("faults").GetArrayLength() == 0, line);
        return answer.GetProperty("value");
    }
}

[AttributeUsage(AttributeTargets.Method)]
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Needs.Unmet(["node", "chromium", Browser.Driver]);
}
