import { describe, expect, it } from "vitest";
import { eventually, textOf, useApp } from "./support/app.js";

const start = useApp();
const BEST = "1 → 2 → 5 → 6";
const WITHOUT_2_5 = "1 → 2 → 3 → 4 → 6";

describe("editing", () => {
  it("reroutes on a cost given in words, and undoes and redoes it", async () => {
    const app = await start();
    await app.press("Edit");
    await app.enter("Cost of 2 → 5", "very high");
    await textOf(app.route).toBe(WITHOUT_2_5);
    await app.page.keyboard.press("Control+z");
    await textOf(app.route).toBe(BEST);
    expect(await app.field("Cost of 2 → 5").inputValue()).toBe("[0.6, 0.7], [0.2, 0.3]");
    await app.press("Redo changing a cost");
    await textOf(app.route).toBe(WITHOUT_2_5);
  });

  it("keeps a bad cost in its cell, with the rule that it breaks, until Escape", async () => {
    const app = await start();
    await app.press("Edit");
    await app.enter("Cost of 1 → 2", "[0.4, 0.8], [0.3, 0.7]");
    await textOf(app.page.getByRole("row", { name: /1 → 2/ }).getByRole("alert")).toContain("1.13");
    expect(await app.field("Undo").getAttribute("aria-disabled")).toBe("true");
    await app.page.keyboard.press("Escape");
    await eventually(() => app.field("Cost of 1 → 2").inputValue()).toBe("[0.4, 0.5], [0.3, 0.4]");
  });

  it("avoids an arc that is switched off", async () => {
    const app = await start();
    await app.press("Edit");
    await app.field("Use 2 → 5").uncheck();
    await textOf(app.route).toBe(WITHOUT_2_5);
    await app.field("Use 2 → 5").check();
    await textOf(app.route).toBe(BEST);
  });

  it("adds and removes arcs and nodes", async () => {
    const app = await start();
    await app.press("Edit");
    await app.field("New arc from").fill("1");
    await app.enter("New arc to", "6");
    await textOf(app.route).toBe("1 → 6");
    await app.press("Remove 1 → 6");
    await textOf(app.route).toBe(BEST);
    await app.field("Nodes").first().check();
    await app.enter("New node's name", "depot");
    await app.page.getByRole("button", { name: "Node depot", exact: true }).waitFor();
    await app.press("Remove node 5");
    await textOf(app.route).toBe(WITHOUT_2_5);
  });

  it("goes to the row of an arc that is clicked in the drawing", async () => {
    const app = await start();
    await app.page.locator(".cost").nth(3).click();
    await eventually(() => app.page.evaluate(() => document.activeElement?.ariaLabel)).toBe("Cost of 2 → 4");
  });

  it("keeps a node named like markup as text, everywhere", async () => {
    const name = "<img src=x onerror=console.log(1)>";
    const app = await start();
    await app.press("Edit");
    await app.field("Nodes").first().check();
    await app.enter("Name of node 2", name);
    await textOf(app.route).toBe(`1 → ${name} → 5 → 6`);
    await app.page.goto(await app.shareLink());
    for (const view of ["Route", "Alternatives", "Rankings", "Steps"]) {
      await app.press(view);
      await textOf(app.page.getByRole("region", { name: view, exact: true })).toContain(name);
      expect(await app.page.locator("main img").count()).toBe(0);
    }
    const figure = await app.export("SVG");
    expect(figure).toContain("&lt;img");
    expect(figure).not.toContain("<img");
  });
});

describe("a share link", () => {
  async function openSharedBesideOwnWork() {
    const sender = await start();
    await sender.openExample("Where Algorithm 1 fails");
    await sender.field("Algorithm 1").check();
    const link = await sender.shareLink();
    const app = await start();
    const home = app.page.url();
    await app.press("Edit");
    await app.field("Use 2 → 5").uncheck();
    await app.saved();
    await app.page.goto("about:blank");
    await app.page.goto(link);
    await textOf(app.route).toBe("s → m → t");
    return { app, home };
  }

  it("carries the network and its settings, and leaves saved work as it was", async () => {
    const { app, home } = await openSharedBesideOwnWork();
    await app.press("Edit");
    await app.press("Remove s → m");
    await app.reload();
    await textOf(app.route).toBe("s → a → m → t");
    await app.page.goto(home);
    await textOf(app.route).toBe(WITHOUT_2_5);
  });

  it("becomes the saved work only when it is kept", async () => {
    const { app, home } = await openSharedBesideOwnWork();
    await app.press("Keep it as my work");
    await eventually(async () => app.page.url()).toBe(home);
    await app.reload();
    await textOf(app.route).toBe("s → m → t");
  });

  it("is refused with a reason when it was cut short", async () => {
    const app = await start();
    await app.page.goto((await app.shareLink()).slice(0, -40));
    await textOf(app.page.getByRole("alert")).toContain("share link is damaged");
    await textOf(app.route).toBe(BEST);
  });
});
