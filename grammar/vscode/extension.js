// Starts `cell lsp`, and offers the Solve command. The highlighting needs no code: package.json names the grammar.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");
const { solve, closeReports, cannotStart } = require("./solve");

let client;

function tool() {
  const settings = vscode.workspace.getConfiguration("cell");
  const dataDir = settings.get("dataDir");
  return { command: settings.get("path") || "cell", options: dataDir ? ["--data-dir", dataDir] : [] };
}

async function start(dataFiles) {
  const { command, options } = tool();
  client = new LanguageClient(
    "cell",
    "CellFormation",
    { command, args: ["lsp", ...options] },
    {
      documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "cell" })),
      synchronize: { fileEvents: dataFiles },
    },
  );
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(cannotStart(command));
  }
}

async function stop() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

async function activate(context) {
  const dataFiles = vscode.workspace.createFileSystemWatcher("**/*.{csv,tsv,txt,xls,xlsx}");
  const restarts = vscode.workspace.onDidChangeConfiguration(async (change) => {
    if (change.affectsConfiguration("cell")) {
      await stop();
      await start(dataFiles);
    }
  });
  const output = vscode.window.createOutputChannel("CellFormation: Solve");
  const solving = vscode.commands.registerCommand("cell.solve", (uri) => solve(uri, tool(), output));
  context.subscriptions.push(dataFiles, restarts, output, solving, { dispose: closeReports });
  await start(dataFiles);
}

module.exports = { activate, deactivate: stop };
