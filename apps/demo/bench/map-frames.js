// Frame times while a map is dragged: node apps/demo/bench/map-frames.js NETWORK [NODES], after npm run build.
import { fileURLToPath } from "node:url";
import { runnerImport } from "vite";

const FRAMES = 240;
const files = process.argv.slice(2);
const support = await runnerImport(fileURLToPath(new URL("../e2e/support/browser.ts", import.meta.url)));
const [browser, server] = [await support.module.launchBrowser(), await support.module.serveBuild()];

/** Runs in the page: the time of each of some frames, with a move of the pointer in each if it has a place. */
async function frameTimes([frames, at]) {
  const { document, PointerEvent, requestAnimationFrame } = globalThis;
  const times = [];
  for (let frame = 0; frame < frames; frame++) {
    const start = performance.now();
    const move = at && {
      pointerId: 1,
      clientX: at.x + 90 * Math.sin(frame / 15),
      clientY: at.y + 60 * Math.sin(frame / 9),
    };
    if (move) document.querySelector(".map").dispatchEvent(new PointerEvent("pointermove", move));
    await new Promise(requestAnimationFrame);
    times.push(Number((performance.now() - start).toFixed(1)));
  }
  return times.sort((a, b) => a - b);
}

try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(server.url);
  await page.getByRole("button", { name: "Open…" }).click();
  await page.getByLabel("Choose a file").setInputFiles(files);
  await page.locator(".map .layer.route").waitFor();
  const { x, y, width, height } = await page.locator(".map").boundingBox();
  const at = { x: x + width / 2, y: y + height / 2 };
  const rows = [];
  for (const zoom of [1, 4, 16]) {
    await page.mouse.move(at.x, at.y);
    if (zoom > 1) await page.mouse.wheel(0, -400 * Math.log(4));
    await page.waitForTimeout(1000);
    await page.mouse.down();
    const times = await page.evaluate(frameTimes, [FRAMES, at]);
    await page.mouse.up();
    const atRest = (await page.evaluate(frameTimes, [40])).at(-1);
    rows.push({
      zoom,
      "median, ms": times[FRAMES / 2],
      "95%": times[0.95 * FRAMES],
      "repaint at rest": atRest,
    });
  }
  console.table(rows);
} finally {
  await browser.close();
  await server.close();
}
