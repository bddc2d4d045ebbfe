// Drives one headless Chromium for Browser.cs: a JSON array [command, ...arguments] per line in, a JSON answer per line out.

import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

const browser = await chromium.launch({ executablePath: process.argv[2], args: ["--disable-gpu", "--disable-quic"] });
let page;
let faults = [];

async function placeIn(selector, across, down) {
  const { width, height } = await page.locator(selector).boundingBox();
  return { position: { x: across * width, y: down * height } };
}

const commands = {
  async open(url, width, javaScriptEnabled) {
    await page?.close();
    page = await browser.newPage({ viewport: { width, height: 900 }, offline: true, javaScriptEnabled });
    page.on("console", (message) => faults.push(`console: ${message.text()}`));
    page.on("pageerror", (error) => faults.push(`error: ${error.message}`));
    page.on("request", (request) => request.isNavigationRequest() && page.url() === "about:blank" || faults.push(request.url()));
    await page.goto(url);
  },
  texts: (selector) => page.locator(selector).filter({ visible: true }).allInnerTexts(),
  evaluate: (expression) => page.evaluate(expression),
  hover: async (selector, across, down) => page.hover(selector, await placeIn(selector, across, down)),
  click: async (selector, across, down) => page.click(selector, await placeIn(selector, across, down)),
  fill: (selector, text) => page.fill(selector, text),
  press: (selector, key) => page.press(selector, key),
  choose: (selector, option) => page.selectOption(selector, option),
  print: () => page.emulateMedia({ media: "print" }),
};

for await (const line of createInterface({ input: process.stdin })) {
  const [name, ...values] = JSON.parse(line);
  const value = await commands[name](...values).catch((error) => faults.push(error.message));
  console.log(JSON.stringify({ value: value ?? null, faults }));
  faults = [];
}
await browser.close();
