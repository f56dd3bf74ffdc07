import { describe, expect, it } from "vitest";
import { textOf, useApp } from "./support/app.js";

const start = useApp();
const PANEL = "from,to,Expert 1,Expert 2\na,z,low,very high\na,b,low,low\nb,z,low,low\n";

async function panel() {
  const app = await start();
  await app.openFile("panel.csv", PANEL);
  await textOf(app.route).toBe("a → b → z");
  await app.press("Judgements");
  return app;
}

describe("the route moves", () => {
  it("with a rater's word, a weight and a rater left out, and back with undo", async () => {
    const app = await panel();
    await app.field("Raters").check();
    for (const change of [
      () => app.enter("Cost of a → z, by Expert 2", "low"),
      () => app.enter("Weight of Expert 2", "0,01"),
      () => app.field("Count Expert 2").uncheck(),
    ]) {
      await change();
      await textOf(app.route).toBe("a → z");
      await app.press(/^Undo/);
      await textOf(app.route).toBe("a → b → z");
    }
  });

  it("with the scale, which keeps the words that are in use", async () => {
    const app = await panel();
    await app.enter("Meaning of very high", "μ 0.3–0.4 ν 0.7–0.8");
    await textOf(app.route).toBe("a → z");
    await app.press("Remove the word low");
    await textOf(app.page.getByRole("alert")).toContain("low");
  });
});

describe("a formula", () => {
  it("ranks, points at its mistakes, and has an audit", async () => {
    const app = await start();
    await app.field("Ranking").selectOption({ label: "A formula" });
    await app.enter("Formula", "=muU + * 2");
    await textOf(app.page.getByRole("alert")).toContain("character 8");
    await app.enter("Formula", "muU + nuU");
    await textOf(app.answer).toContain("0.8478");
    await app.press("Audit it");
    await textOf(app.view("Audit")).toMatch(/=muU \+ nuU.*Is it monotone\?\s*No\./s);
  });
});

describe("nothing false", () => {
  it("a score on another scale does not pass for a better one", async () => {
    const app = await start();
    await app.openFile("chain.csv", "from,to,cost\na,b,medium\nb,c,medium\n");
    await textOf(app.answer).toMatch(/^a → b → c.*by Garg's M/);
    await app.press("Edit");
    await app.enter("Cost of a → b", "very high");
    await textOf(app.answer).toMatch(/moved from Garg's M to Score\/accuracy.*went from 0\.3\d+ to 0\.8/);
  });

  it("an end that is no node is not dropped in silence", async () => {
    const app = await start();
    await app.enter("To", "99");
    await textOf(app.page.getByRole("alert")).toBe("There is no node “99”. This end is still 6.");
  });

  it("a cost can be typed as the drawing shows it", async () => {
    const app = await start();
    await app.press("Edit");
    await app.enter("Cost of 2 → 5", await app.page.locator(".cost").last().textContent());
    await textOf(app.page.locator(".cost").nth(4)).toBe("μ 0.3–0.4ν 0.1–0.2");
  });

  it("a default cost that was only offered is not used", async () => {
    const app = await start();
    await app.openFile("bare.csv", "from,to\na,b\n");
    await app.page.getByLabel("Default cost").waitFor();
    await app.page.getByLabel("Or paste a table").fill("from,to,cost\nx,y,low\ny,z,\n");
    await app.press("Open the text");
    await textOf(app.page.getByRole("list", { name: "Problems" })).toContain("row 3");
    await textOf(app.route).toBe("1 → 2 → 5 → 6");
  });

  it("a picture is called one", async () => {
    const app = await start();
    await app.openFile("map.png", await app.page.screenshot());
    await textOf(app.page.getByRole("list", { name: "Problems" })).toMatch(/picture/);
  });

  it("opened from a file, the page says why it cannot run", async () => {
    const app = await start();
    const page = await app.page.context().browser().newPage();
    await page.goto(new URL("../dist/index.html", import.meta.url).href);
    expect(await page.locator("body").innerText()).toContain("has to come from a web server");
    expect(await app.page.locator("body").innerText()).not.toContain("web server");
  });
});

describe("for learning", () => {
  it("Steps goes to where the best route is lost, and works a sum out", async () => {
    const app = await start();
    await app.press("Steps");
    await app.page.getByText("Its sum, worked out").click();
    await app.press("Next step");
    await textOf(app.page.locator(".worked")).toContain("μL = √(0² + 0.6² − 0² × 0.6²) = 0.6");
    await textOf(app.view("Steps")).not.toContain("loses");
    await app.openExample("Where Algorithm 1 fails");
    await app.press("Go there");
    await textOf(app.view("Steps")).toMatch(
      /lost here.*comes to m by another arc, from a.*s → m scores lowest/,
    );
  });

  it("a term explains itself", async () => {
    const app = await start();
    await app.answer.getByRole("button", { name: "μ" }).click();
    await textOf(app.answer).toContain("μ says how far");
  });
});
