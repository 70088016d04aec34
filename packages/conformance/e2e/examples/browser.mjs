import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** Opens a page in a browser that lasts for the current test. An uncaught error in the page fails that test. */
export async function openPage(address) {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    // The examples need no other host, and Chromium would look up some of its own.
    args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  const uncaught = [];
  onTestFinished(async () => {
    await browser.close();
    expect(uncaught, "uncaught errors in the page").toEqual([]);
  });

  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  page.on("pageerror", error => uncaught.push(error.message));
  await page.goto(address);
  return page;
}

function findChromium() {
  const { CHROMIUM_PATH, PATH = "" } = process.env;
  if (CHROMIUM_PATH) {
    if (isExecutable(CHROMIUM_PATH)) return CHROMIUM_PATH;
    throw new Error(`CHROMIUM_PATH is ${CHROMIUM_PATH}, which is not an executable file.`);
  }
  const found = NAMES.flatMap(name => PATH.split(delimiter).map(folder => join(folder, name))).find(isExecutable);
  if (found) return found;
  throw new Error(`No browser on PATH (tried ${NAMES.join(", ")}). Install Chromium, or set CHROMIUM_PATH to it.`);
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
