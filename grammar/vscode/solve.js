// The Solve command: runs `cell solve --watch` on a scenario, and shows its report beside it until that is closed.
const { spawn } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const vscode = require("vscode");

const RETRY_MS = 100;

/** The open reports, by their scenario's path. */
const reports = new Map();

class Report {
  constructor(scenario, tool, output) {
    this.folder = fs.mkdtempSync(path.join(os.tmpdir(), "cell-"));
    this.page = path.join(this.folder, "report.html");
    this.panel = vscode.window.createWebviewPanel(
      "cell.report",
      `Report: ${path.basename(scenario.fsPath)}`,
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableFindWidget: true, retainContextWhenHidden: true, localResourceRoots: [] },
    );
    this.panel.webview.onDidReceiveMessage((request) => this.answer(request));
    this.panel.onDidDispose(() => {
      reports.delete(scenario.fsPath);
      this.close();
    });
    this.showPage();
    this.start(scenario, tool, output);
  }

  start(scenario, { command, options }, output) {
    // The language server starts in the same folder, so a relative cell.path or cell.dataDir means the same to both.
    const cwd = vscode.workspace.workspaceFolders?.[0].uri.fsPath ?? path.dirname(scenario.fsPath);
    const words = ["solve", scenario.fsPath, "--watch", "--report", this.page, ...options];
    this.process = spawn(command, words, { cwd, windowsHide: true, stdio: ["ignore", "pipe", "pipe"] });
    for (const stream of [this.process.stdout, this.process.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => output.append(text));
    }

    this.process.on("error", () => {
      vscode.window.showErrorMessage(cannotStart(command));
      this.panel.dispose();
    });
    this.process.on("close", () => {
      if (!this.isClosed) {
        vscode.window.showErrorMessage("cell has stopped, so its report is closed. The output says why.");
        output.show(true);
        this.panel.dispose();
      }

      fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    });
  }

  /** The page asks for the state of the watch, and for a reload when that names a newer page. */
  answer(request) {
    if (request === "reload") {
      this.showPage();
    } else if (request === "state") {
      const call = /^showWatchState\((.*)\);/.exec(read(`${this.page}.live.js`));
      this.panel.webview.postMessage({ state: call && JSON.parse(call[1]) });
    }
  }

  showPage() {
    // The page may not be there yet. It also lacks its live script for an instant, and would then follow no further.
    const html = read(this.page);
    clearTimeout(this.waiting);
    if (html.includes("<!--live-->")) {
      this.panel.webview.html = html;
    } else {
      this.waiting = setTimeout(() => this.showPage(), RETRY_MS);
    }
  }

  close() {
    this.isClosed = true;
    clearTimeout(this.waiting);
    this.process.kill();
  }
}

function read(file) {
  try {
    return fs.readFileSync(file, "utf8");
  } catch {
    // It is not there yet, or is being replaced. The caller asks again.
    return "";
  }
}

const cannotStart = (command) => `Cannot start '${command}'. Install cell, or give its full path in the setting cell.path.`;

async function solve(uri, tool, output) {
  const document = uri ? await vscode.workspace.openTextDocument(uri) : vscode.window.activeTextEditor?.document;
  if (document?.languageId !== "cell" || document.uri.scheme !== "file") {
    vscode.window.showInformationMessage("Solve needs a scenario that is saved as a .cell file.");
    return;
  }

  if (document.isDirty && !(await document.save())) return;
  const key = document.uri.fsPath;
  if (reports.has(key)) {
    reports.get(key).panel.reveal(undefined, true);
  } else {
    reports.set(key, new Report(document.uri, tool, output));
  }
}

const closeReports = () => [...reports.values()].forEach((report) => report.close());

module.exports = { solve, closeReports, cannotStart };
