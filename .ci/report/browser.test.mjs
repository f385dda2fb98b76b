// Opens reports in headless Chromium, and judges them by the pixels that it draws.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";

const launch = (...args) => chromium.launch({ executablePath: process.env.CHROMIUM, args });
const browser = await launch("--use-angle=swiftshader", "--enable-unsafe-swiftshader");
after(() => browser.close());

/** Runs checks on a report, and then requires that it logged no error and asked for nothing outside itself. */
async function visit(name, checks, on = browser) {
  const page = await on.newPage({ viewport: { width: 1100, height: 800 }, offline: true });
  const url = pathToFileURL(`${process.env.RESULTS}/${name}/report.html`).href;
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url() === url || /^(blob|data):/.test(request.url()) || faults.push(request.url()));
  await page.goto(url);
  await checks(page);
  assert.deepEqual(faults, []);
  await page.close();
}

async function pixels(page, selector = "#picture") {
  if (selector === "#picture") await page.waitForSelector("#picture[data-frames]");
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
  const bare = "#legend, #axes, #picked, .u-legend { visibility: hidden }";
  const { data } = PNG.sync.read(await page.locator(selector).screenshot({ style: bare }));
  return Array.from({ length: data.length / 4 }, (_, i) => [...data.subarray(4 * i, 4 * i + 3)]);
}

const coloured = (image) => image.filter((rgb) => Math.max(...rgb) - Math.min(...rgb) > 40).length / image.length;
const changed = (from, to) => from.filter((rgb, i) => rgb.some((part, c) => Math.abs(part - to[i][c]) > 12)).length / from.length;
const legend = (page) => Promise.all(["#low", "#high"].map(async (id) => Number(await page.inputValue(id))));

async function pointAtPicture(page) {
  await page.locator("#picture").hover();
  const { x, y, width, height } = await page.locator("#picture").boundingBox();
  return [x + width / 2, y + height / 2];
}

test("the view draws, turns and zooms", () =>
  visit("solid", async (page) => {
    await page.waitForSelector("#picture[data-frames]");
    await page.selectOption("#quantity", "displacement");
    const first = await pixels(page);
    assert.ok(coloured(first) > 0.1, "a body is drawn");
    assert.equal(changed(first, await pixels(page)), 0, "the picture is still when left alone");

    const [x, y] = await pointAtPicture(page);
    await page.mouse.down();
    await page.mouse.move(x + 120, y + 30, { steps: 2 });
    await page.mouse.up();
    const turned = await pixels(page);
    assert.ok(changed(first, turned) > 0.05, "dragging turns it");

    await page.mouse.wheel(0, 600);
    assert.ok(coloured(await pixels(page)) < 0.8 * coloured(turned), "scrolling shrinks it");
  }));

test("the legend and a click give the solution's numbers", () =>
  visit("solid", async (page) => {
    await page.waitForSelector("#picture[data-frames]");
    assert.equal(await page.textContent("#legend-title"), "von mises");
    await page.selectOption("#quantity", "displacement");
    for (const [component, reach] of [["x", 1], ["y", 0.15]]) {
      await page.selectOption("#component", { label: component });
      assert.deepEqual(await legend(page), [-reach, reach]);
    }
    await page.locator("#picture").click();
    const [value, , y] = (await page.textContent("#picked")).match(/-?[\d.]+(e-?\d+)?/g).map(Number);
    assert.ok(Math.abs(y) > 0.1 && Math.abs(value + 0.3 * y) < 0.005, `${value} at y = ${y}`);
  }));

test("quantities, parts and slices can be switched", () =>
  visit("wave", async (page) => {
    const level = await pixels(page);
    await page.selectOption("#quantity", "pressure");
    await page.selectOption("#part", "re");
    const real = await pixels(page);
    assert.ok(changed(level, real) > 0.1, "the colours change");
    assert.equal(await page.textContent("#legend-title"), "pressure, real part");
    await page.uncheck("#slices input");
    assert.ok(coloured(await pixels(page)) < 0.5 * coloured(real), "the slice goes");
  }));

test("the directivity is drawn, and names stay text", () =>
  visit("wave", async (page) => {
    const shapes = await page.$$eval("#cuts .pattern", (all) => all.map((shape) => ["x", "y", "width", "height"].map((key) => shape.getBBox()[key])));
    assert.equal(shapes.length, 3);
    const [x, y, width, height] = shapes[2];
    assert.ok(width > 100 && Math.abs(width - height) + Math.abs(x - y) < 1, "it is round about the wave's axis");
    assert.match(await page.textContent("#answers"), /<\/script><img src=x>/);
    assert.equal(await page.locator("img").count(), 0);
    assert.match(await page.textContent("#details"), /plane_wave/);
  }));

test("a sweep draws its curves and links to its steps", () =>
  visit("sweep", async (page) => {
    const power = await pixels(page, "#chart canvas");
    assert.ok(coloured(power) > 0.002, "a curve is drawn");
    await page.uncheck("#log-x");
    assert.ok(changed(power, await pixels(page, "#chart canvas")) > 0.002, "the axis changes");
    await page.selectOption("#result", "surfaces.sphere.mean.pressure");
    await page.uncheck("#decibels");
    assert.match(await page.textContent(".u-legend"), /abs.*re.*im/);
    assert.equal(await page.locator('a[href="0004/report.html"]').count(), 1);
  }));

test("a spectrum is in decibels, and has a map of its directivity", () =>
  visit("spectrum", async (page) => {
    await page.selectOption("#result", { label: "far_field.19.amplitude" });
    assert.ok((await page.isChecked("#log-x")) && (await page.isChecked("#decibels")));
    assert.ok(Number(await page.getAttribute("#chart", "data-high")) < 0, "an amplitude below one has a negative level");
    const map = await pixels(page, "#map canvas");
    const share = (isIt) => map.filter(isIt).length / map.length;
    assert.ok(share(([r, g, b]) => r > 240 && g > 220 && b < 60) > 0.25, "a dipole is within 3 dB over half of the angles");
    assert.ok(share(([r, g]) => r < 80 && g < 50) > 0.01, "and has nulls");
  }));

test("a step's view takes its scripts from the sweep's folder", async () => {
  const page = await browser.newPage({ offline: true });
  await page.goto(pathToFileURL(`${process.env.RESULTS}/spectrum/0001/report.html`).href);
  assert.ok(coloured(await pixels(page)) > 0.05);
  await page.close();
});

test("without WebGL it says so, and keeps the rest", async () => {
  const plain = await launch("--disable-3d-apis");
  await visit("wave", async (page) => {
    assert.match(await page.innerText("#notice"), /needs WebGL/);
    assert.ok(await page.isVisible("#notice"));
    assert.ok(await page.isVisible("#answers td"));
    assert.equal(await page.locator("#cuts .pattern").count(), 3);
  }, plain).finally(() => plain.close());
});

test("a refined solid shows its deformed shape, and the history of its error below", () =>
  visit("beam", async (page) => {
    await page.waitForSelector("#picture[data-frames]"); // the view sets the controls when it starts
    await page.uncheck("#deformed");
    const straight = await pixels(page);
    await page.check("#deformed");
    assert.ok(changed(straight, await pixels(page)) > 0.01, "the beam bends");
    assert.ok(coloured(await pixels(page, "#chart canvas")) > 0.002, "the history is drawn");
    const top = async (selector) => (await page.locator(selector).boundingBox()).y;
    assert.ok((await top("#answers")) < (await top("#chart")), "the answers come first");
  }));

test("each load case has its own colours and marks, within the part's edges", () =>
  visit("cases", async (page) => {
    await page.waitForSelector("#picture[data-frames]");
    const count = (image, isIt) => image.filter(isIt).length;
    const isRed = ([r, g, b]) => r > 150 && g < 70 && b < 90;
    const isOrange = ([r, g, b]) => r > 180 && g > 100 && g < 0.7 * r && b < 70;
    await page.selectOption("#quantity", "displacement");
    await page.selectOption("#component", { label: "magnitude" });
    const [, pulled] = await legend(page);
    const marked = await pixels(page);
    assert.ok(count(marked, isRed) > 100 && count(marked, isOrange) > 100, "the load and the support are marked");
    await page.uncheck("#marks");
    const bare = await pixels(page);
    assert.equal(count(bare, isRed) + count(bare, isOrange), 0);
    await page.selectOption("#case", { label: "<b>twice</b>" });
    assert.ok(Math.abs((await legend(page))[1] / pulled - 2) < 0.01);
    await page.selectOption("#opacity", "0");
    assert.ok(count(await pixels(page), (rgb) => Math.max(...rgb) < 160) > 300, "the edges stay");
  }));

test("the scale of a flux leaves out its spikes at singular edges", () =>
  visit("cube", async (page) => {
    await page.waitForSelector("#picture[data-frames]");
    await page.selectOption("#quantity", "flux");
    const [low, high] = await legend(page);
    assert.ok(low > 0.8 && high > 2 && high < 10, `from ${low} to ${high}`);
  }));

test("a hidden surface shows what is behind it", () =>
  visit("solid", async (page) => {
    await page.waitForSelector("#picture[data-frames]");
    await page.selectOption("#quantity", "displacement");
    const whole = await pixels(page);
    const show = async (checked) => {
      await page.click("#surfaces summary");
      await page.getByLabel("ymin").setChecked(checked);
      await page.click("#surfaces summary");
      return pixels(page);
    };
    assert.ok(changed(whole, await show(false)) > 0.02);
    assert.equal(changed(whole, await show(true)), 0);
  }));

test("a click on a part tells its face, and a hidden face shows the one behind it", () =>
  visit("faces", async (page) => {
    await page.waitForSelector("#picture[data-frames]");
    await page.getByRole("button", { name: "X", exact: true }).click();
    const plain = await pixels(page);
    await page.locator("#picture").click();
    assert.match(await page.textContent("#picked"), /^face 2 of bracket at \(6, 0, 25\)$/);
    assert.ok(changed(plain, await pixels(page)) > 0.05, "the face lights up");

    await page.click("#hide");
    await page.locator("#picture").click();
    assert.match(await page.textContent("#picked"), /^face 5 of bracket at \(0, 0, 25\)$/);
    await page.locator("#details tbody tr").nth(11).click({ modifiers: ["Shift"] });
    assert.equal(await page.textContent("#selection"), "{face: [5, 12]}");
    assert.deepEqual(await page.locator("tr.chosen th").allTextContents(), ["5", "12"]);
  }));

test("a click on a mesh tells its patch", () =>
  visit("patches", async (page) => {
    await page.waitForSelector("#picture[data-frames]");
    await page.locator("#picture").click();
    const [, number] = (await page.textContent("#picked")).match(/^patch (\d+) of /);
    assert.equal(await page.textContent("#selection"), `{patch: [${number}]}`);
    assert.equal(await page.textContent("tr.chosen th"), number);
  }));
