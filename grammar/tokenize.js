// Prints how VS Code would colour each file: for each, a JSON list of [line, start, end, innermost scope].
// Usage: node grammar/tokenize.js FILE...
const fs = require("node:fs");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

function tokenize(grammar, text) {
  let state = textmate.INITIAL;
  return text.split(/\r\n|\r|\n/).flatMap((line, number) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map((token) => [number, token.startIndex, token.endIndex, token.scopes.at(-1)]);
  });
}

async function main(paths) {
  await oniguruma.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => require("./cell.tmLanguage.json"),
  });
  const grammar = await registry.loadGrammar("source.cell");
  console.log(JSON.stringify(paths.map((path) => tokenize(grammar, fs.readFileSync(path, "utf8")))));
}

main(process.argv.slice(2));
