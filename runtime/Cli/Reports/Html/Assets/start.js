// Shows one run at a time, and draws its pictures when it is first shown. This file runs last.

const articles = [...document.querySelectorAll(".run")];
const choices = document.querySelectorAll(":is(.comparison, .choices) [data-number]");
const drawn = new Set();
const shops = new Map();

function drawRun(article) {
  const script = article.querySelector("script");
  if (script === null || drawn.has(article)) return;
  drawn.add(article);

  const run = readData(script);
  if (!shops.has(run.shop)) shops.set(run.shop, readData(document.getElementById(run.shop)));
  const shop = shops.get(run.shop);
  const after = new Arrangement(shop, run.layout);
  const before = new Arrangement(shop, run.baseline ?? { partPlans: run.layout.partPlans });
  drawMatrices(article.querySelector(".matrix"), before, after);
  listParts(article.querySelector(".cells"), after);
  setUpLines(article.querySelector(".lines"), run.lines, after);
  if (run.flows.length > 0) drawFlows(article.querySelector(".flow figure"), run.flows, run.layout.cellNames);
}

function showRun(id) {
  const article = articles.find((each) => each.id === id) ?? firstShown;
  for (const each of articles) each.hidden = each !== article;
  for (const choice of choices) choice.setAttribute("aria-current", choice.dataset.number === article.dataset.number);
  markOnChart?.(Number(article.dataset.number));
  drawRun(article);
}

/** The address keeps the choice, so that a reload or a link shows the same run. Setting the hash would scroll away. */
function pickRun(number) {
  history.replaceState(null, "", `#run-${number}`);
  showRun(`run-${number}`);
}

const firstShown = articles.find((article) => !article.hidden);
const chart = document.querySelector(".trade-off");
const markOnChart = chart && setUpTradeOff(chart, readData(chart.querySelector("script")), pickRun);

for (const choice of choices) {
  choice.onclick = (event) => {
    event.preventDefault();
    pickRun(choice.dataset.number);
  };
}
addEventListener("hashchange", () => showRun(location.hash.slice(1)));
showRun(location.hash.slice(1));
