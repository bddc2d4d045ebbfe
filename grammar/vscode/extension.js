// Starts `cell lsp`. The highlighting needs no code: package.json names the grammar.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function start(dataFiles) {
  const settings = vscode.workspace.getConfiguration("cell");
  const command = settings.get("path") || "cell";
  const dataDir = settings.get("dataDir");
  client = new LanguageClient(
    "cell",
    "CellFormation",
    { command, args: dataDir ? ["lsp", "--data-dir", dataDir] : ["lsp"] },
    {
      documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "cell" })),
      synchronize: { fileEvents: dataFiles },
    },
  );
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(`Cannot start '${command}'. Install cell, or give its full path in the setting cell.path.`);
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
  context.subscriptions.push(dataFiles, restarts);
  await start(dataFiles);
}

module.exports = { activate, deactivate: stop };
