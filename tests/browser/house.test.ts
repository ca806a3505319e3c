/** My house, as an owner uses it. The USGS is only ever a mock inside the browser: no request reaches it. */

import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page, Route } from "playwright-core";
import { assertAccessible, assertDrawn, figure, linkTo, openPage, settled } from "./support";

const PHONE = { viewport: { width: 360, height: 740 } };
const YEARLY = "Average yearly cost";
const USGS = "https://earthquake.usgs.gov/**";
const SLAB_HOUSE = { kind: "house", zip: "94110", year_built: 1965, foundation: "slab", rebuild_cost: 400_000 };

/** Presses Tab until the control with this label or text has the focus. */
async function tabTo(page: Page, name: string): Promise<void> {
  for (let presses = 0; presses < 60; presses++) {
    const focused = await page.evaluate(() => {
      const element = document.activeElement as HTMLInputElement;
      const group = element.type === "radio" ? element.closest("fieldset")?.querySelector("legend") : undefined;
      return (group ?? element.labels?.[0] ?? element).textContent?.trim();
    });
    if (focused === name) return;
    await page.keyboard.press("Tab");
  }
  assert.fail(`Tab never reaches "${name}"`);
}

async function type(page: Page, label: string, text: string): Promise<void> {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Enter");
  await settled(page);
}

function problemOf(page: Page, label: string): Promise<string> {
  return page
    .locator(".field", { has: page.getByLabel(label, { exact: true }) })
    .getByRole("alert")
    .innerText();
}

function usgsReply(xs: unknown[], ys: unknown[]) {
  const data = [{ component: "Total", values: { xs, ys } }];
  return { response: { hazardCurves: ["PGA", "SA0P3"].map((value) => ({ imt: { value }, data })) } };
}

function reply(options: Parameters<Route["fulfill"]>[0]): (route: Route) => Promise<void> {
  return (route) => route.fulfill({ ...options, headers: { "access-control-allow-origin": "*" } });
}

async function sheets(page: Page, format: string): Promise<number | undefined> {
  const margin = { top: "0.4in", bottom: "0.4in", left: "0.4in", right: "0.4in" };
  return (await page.pdf({ format, margin })).toString("latin1").match(/\/Type \/Page\b/g)?.length;
}

test("it opens on a computed answer, in both themes", async (t) => {
  const page = await openPage(t);
  assert.ok((await figure(page, YEARLY)) > 0 && (await figure(page, "Discounted saving")) > 0);
  assert.equal(await page.getByLabel("How long you plan to stay").getAttribute("placeholder"), "30");
  await page.getByText("What is assumed").click();
  await page.locator('[data-chart="loss-exceedance"]').scrollIntoViewIfNeeded();
  await settled(page);
  await assertDrawn(page, "loss-exceedance");
  await assertAccessible(page);
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  await assertAccessible(page);
});

test("from an empty form to the printed summary by keyboard, at 360 px", async (t) => {
  const page = await openPage(t, "", PHONE);
  await page.evaluate("window.print = () => { window.printed = true }");
  await tabTo(page, "Enter mine");
  await page.keyboard.press("Enter");
  await page.getByText("Your answer appears here").waitFor();
  assert.deepEqual(
    await page.evaluate(`[...document.querySelectorAll("main [type=text]")].filter((i) => i.value)`),
    [],
  );

  const steps = [
    ["ZIP code", "95501"],
    ["Year built", "1948"],
    ["Floor area", "1,900"],
    ["Storeys", "ArrowRight"],
    ["Is there living space over a garage?", "ArrowRight"],
    ["Foundation", "ArrowRight"],
    ["Cost to rebuild", "650,000"],
  ] as const;
  for (const [name, keys] of steps) {
    await tabTo(page, name);
    if (keys === "ArrowRight") await page.keyboard.press(keys);
    else await page.keyboard.type(keys);
  }
  await page.keyboard.press("Enter");
  await settled(page);
  await assertAccessible(page);
  await tabTo(page, "Print the summary");
  await page.keyboard.press("Enter");
  assert.equal(await page.evaluate("window.printed"), true);

  const yearly = await figure(page, YEARLY);
  await page.emulateMedia({ media: "print" });
  const printed = await page.locator("main").innerText();
  assert.match(printed, /Built in 1948, 2 storeys, 1,900 sq ft, unbraced crawl space, living space over a garage/);
  for (const words of ["$650,000 to rebuild", "Cascadia", "not an inspection", "100 houses like yours"]) {
    assert.ok(printed.includes(words), words);
  }
  assert.ok(printed.includes(`$${Number(yearly.toPrecision(2)).toLocaleString("en-US")}`));
  assert.ok(!printed.includes("Year built"), "the form is printed");
  assert.deepEqual([await sheets(page, "Letter"), await sheets(page, "A4")], [1, 1]);

  const link = (await page.locator(".house-link a").getAttribute("href")) ?? "";
  assert.equal(await figure(await openPage(t, link.split("#")[1]), YEARLY), yearly);
});

test("an unknown ZIP code or an impossible value gets help beside the field, and other answers stay", async (t) => {
  const page = await openPage(t, linkTo({ analysis: SLAB_HOUSE }), PHONE);
  const before = await figure(page, YEARLY);
  for (const [label, text, help] of [
    ["ZIP code", "941", /five digits/],
    ["ZIP code", "94199", /not a known ZIP code/],
    ["ZIP code", "98101", /not in California/],
    ["Year built", "35", /from 1800 to 2100/],
    ["Cost to rebuild", "a lot", /Type a number/],
  ] as const) {
    await type(page, label, text);
    assert.match(await problemOf(page, label), help);
  }
  await assertAccessible(page);
  assert.ok(await page.getByRole("radio", { name: "Slab" }).isChecked());
  await type(page, "ZIP code", "94110");
  assert.equal(await figure(page, YEARLY), before);
});

test("decisions, extras and assumptions follow their fields, and the Lab shows the same study", async (t) => {
  const records = { only: ["NORTHR/MUL009", "NORTHR/MUL279", "DUZCE/BOL000", "DUZCE/BOL090"] };
  const analysis = { ...SLAB_HOUSE, foundation: "crawl_space", rebuild_cost: 500_000 };
  const page = await openPage(t, linkTo({ records, analysis }));
  const payback = await figure(page, "Payback");
  await type(page, "Cost of the work", "9000");
  assert.ok((await figure(page, "Payback")) > payback);
  const payout = await figure(page, "Yearly payout");
  await type(page, "Deductible, of the limit", "5");
  assert.ok((await figure(page, "Yearly payout")) > payout);
  await page.getByRole("row", { name: "$50,000 $25,000 $25,000" }).waitFor();

  const plain = await figure(page, YEARLY);
  await page.getByText("What is assumed").click();
  await type(page, "Roof and ceiling", "40");
  const heavy = await figure(page, YEARLY);
  await page.getByText("Contents, lodging").click();
  await page.getByLabel("Aftershocks", { exact: true }).check();
  await settled(page);
  const shaken = await figure(page, YEARLY);
  assert.ok(plain < heavy && heavy < shaken);

  await page.getByRole("button", { name: "Open in the Lab" }).click();
  await page.locator('[data-figure="As is: expected loss"]').waitFor();
  await settled(page);
  assert.equal(await figure(page, "As is: expected loss"), shaken);
});

test("a city, two code values or a file can stand in for the ZIP code", async (t) => {
  const page = await openPage(t, linkTo({ analysis: SLAB_HOUSE }));
  const seen = [await figure(page, YEARLY)];
  const expectAnother = async (): Promise<void> => {
    await settled(page);
    const yearly = await figure(page, YEARLY);
    assert.ok(yearly > 0 && !seen.includes(yearly));
    seen.push(yearly);
  };
  await page.getByText("Outside California").click();
  await page.getByLabel("Or a city").selectOption("Seattle");
  await expectAnother();
  await type(page, "10% in 50 years", "0.7");
  await type(page, "2% in 50 years", "0.5");
  assert.match(await problemOf(page, "2% in 50 years"), /rarer level is the stronger/);
  await type(page, "2% in 50 years", "1.4");
  await expectAnother();

  const buffer = Buffer.from("0.05,0.09\n0.2,0.02\n0.8,0.001\n3,0.00001\n");
  await page
    .getByLabel("Or a hazard curve from a file")
    .setInputFiles({ name: "hazard.csv", mimeType: "text/csv", buffer });
  await page.getByLabel("What are the file's values?").selectOption("Yearly rates");
  await type(page, "The curve's period", "0.3");
  await expectAnother();
  await page.getByRole("button", { name: "Use the ZIP code" }).click();
  await settled(page);
  assert.equal(await figure(page, YEARLY), seen[0]);
});

test("the USGS button sends only a position and the ground, and fails into the other choices", async (t) => {
  const page = await openPage(t, linkTo({ analysis: { ...SLAB_HOUSE, zip: "98101" } }));
  const sent: string[] = [];
  let mock: (route: Route) => unknown = (route) => route.abort();
  await page.route(USGS, (route) => {
    sent.push(`${route.request().method()} ${new URL(route.request().url()).pathname}`);
    return mock(route);
  });
  const ask = page.getByRole("button", { name: "Ask the USGS" });
  const failure = page.locator(".house-way").getByRole("alert");
  const levels = [0.01, 0.1, 0.4, 1.6, 4];
  const failures: [typeof mock, RegExp][] = [
    [mock, /could not be reached/],
    [reply({ status: 503 }), /error \(503\)/],
    [reply({ body: "" }), /no usable/],
    [reply({ body: "<html>Down for maintenance</html>" }), /no usable/],
    [reply({ json: { response: { hazardCurves: [] } } }), /no usable/],
    [reply({ json: usgsReply(levels, [0, 0, 0, 0, 0]) }), /no usable/],
    [reply({ json: usgsReply(levels, [0.1, null, "x"]) }), /no usable/],
    [reply({ json: usgsReply(levels, [0.001, 0.01, 0.1, 0.2, 0.3]) }), /no usable/],
  ];
  for (const [answer, words] of failures) {
    mock = answer;
    await ask.click();
    await settled(page);
    assert.match(await failure.innerText(), words);
    assert.ok(await page.getByLabel("Or a city").isVisible());
  }

  mock = reply({ json: usgsReply(levels, [0.3, 0.04, 0.005, 0.0002, 0.000004]) });
  await ask.click();
  await settled(page);
  assert.ok((await figure(page, YEARLY)) > 0);
  assert.deepEqual([...new Set(sent)], ["GET /ws/nshmp/conus-2023/dynamic/hazard/-122.34/47.61/365"]);

  sent.length = 0;
  await type(page, "ZIP code", "96813");
  await ask.click();
  assert.match(await failure.innerText(), /48 contiguous states/);
  assert.deepEqual(sent, []);

  await type(page, "ZIP code", "98101");
  await page.clock.install();
  const silence = new Promise((resolve) => {
    mock = resolve;
  });
  await ask.click();
  await silence;
  await page.clock.fastForward(61_000);
  assert.match(await failure.innerText(), /did not reply in a minute/);
});
