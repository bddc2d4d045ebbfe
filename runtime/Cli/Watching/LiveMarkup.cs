using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace CellFormation.Cli.Watching;

/// <summary>Adds the script that follows <c>--watch</c> to a finished report, and takes it out again without a trace.</summary>
internal static partial class LiveMarkup
{
    /// <summary>Stands in for the report until there is one.</summary>
    public const string Placeholder = """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src ">
        <title>No result yet: cell formation report</title>
        <link rel="icon" href="data:,">
        </head>
        <body style="padding: 32px; background: #fff; color: #566370; font: 15px system-ui, sans-serif">
        <p>The report will appear here once there is a result.</p>
        </body>
        </html>
        """;

    private const string ScriptPolicy = "script-src ";
    private const string BodyEnd = "</body>";

    private static readonly string Script = $"\"use strict\";\n{{\n{Asset("live-place.js")}{Asset("live.js")}}}";

    public static bool IsReport(string page) =>
        page.Contains("cell formation report</title>", StringComparison.Ordinal)
        && page.Contains(ScriptPolicy, StringComparison.Ordinal) && page.Contains(BodyEnd, StringComparison.Ordinal);

    public static string Add(string page, string stateFile, string version)
    {
        // 'strict-dynamic' lets a script that the policy names load another, which here is the state file.
        string hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script)));
        string permission = $"'strict-dynamic' 'sha256-{hash}' ";
        string attributes = $"data-state=\"{Uri.EscapeDataString(stateFile)}\" data-version=\"{version}\"";
        string elements = $"<!--live--><style>{Asset("live.css")}</style><script {attributes}>{Script}</script><!--/live-->";
        return page.Insert(page.LastIndexOf(BodyEnd, StringComparison.Ordinal), elements)
            .Insert(page.IndexOf(ScriptPolicy, StringComparison.Ordinal) + ScriptPolicy.Length, permission);
    }

    public static string Remove(string page) => Elements().Replace(Permission().Replace(page, ""), "");

    /// <summary>Users' text matches neither pattern, since a report writes its angle brackets as escapes.</summary>
    [GeneratedRegex(@"'strict-dynamic' 'sha256-[^']*' (?<=<meta [^<>]*)")]
    private static partial Regex Permission();

    [GeneratedRegex("<!--live-->.*?<!--/live-->", RegexOptions.Singleline)]
    private static partial Regex Elements();

    // A browser hashes a script after it has turned CR LF into LF, so the text must have none.
    private static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(LiveMarkup).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
