// Opens a live report in headless Chromium, saves its scenario as a user would, and prints what the page shows after each save.
// Arguments: playwright-core's folder, Chromium, the page's address, the scenario.
const fs = require("node:fs");
const [driver, executablePath, address, scenario] = process.argv.slice(2);

async function follow(browser) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 400 } });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  const look = () => page.evaluate(() => {
    const run = document.querySelector(".run:not([hidden])");
    return {
      run: run.id,
      top: Math.round(run.querySelector(".cells").getBoundingClientRect().top),
      search: run.querySelector(".cells input").value,
      cells: run.querySelector(".cells").innerText,
      notice: document.querySelector("#watch:not([hidden])")?.innerText ?? "",
    };
  });

  await page.goto(`${address}#run-2`);
  await page.fill("#run-2 .cells input", "part");
  await page.evaluate(() => scrollBy(0, document.querySelector("#run-2 .cells").getBoundingClientRect().top + 30));
  const first = await look();

  // The new machine makes the matrix above the reader taller.
  const text = fs.readFileSync(scenario, "utf8");
  fs.writeFileSync(scenario, text.replace("Saw -> Lathe", "Saw -> Broach -> Lathe"));
  await page.waitForSelector("#run-2 .cells :text('Broach')");
  await page.waitForSelector("#watch", { state: "hidden" });
  const changed = await look();

  fs.writeFileSync(scenario, `${text}\nmodel broken { together Saw, "<b>" }`);
  await page.waitForSelector("#watch.failed");
  const broken = await look();

  fs.writeFileSync(scenario, text);
  await page.waitForSelector("#run-2 .cells :text('Broach')", { state: "detached" });
  await page.waitForSelector("#run-2 .cells input");
  await page.waitForSelector("#watch", { state: "hidden" });
  console.log(JSON.stringify({ first, changed, broken, mended: await look(), faults }));
}

require(driver).chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] })
  .then((browser) => follow(browser).finally(() => browser.close()));
