import type { JSX } from "preact";
import { opening } from "../../state/files.js";
import { Menu } from "../../widgets/menu.js";
import { ThemeSwitch } from "../../widgets/theme-switch.js";
import { ExamplesMenu } from "./examples-menu.js";
import { ExportMenu } from "./export-menu.js";
import { ShareMenu } from "./share-menu.js";

export function Toolbar(): JSX.Element {
  return (
    <header>
      <h1>
        <img src="icon.svg" alt="" width={26} height={26} />
        <b>ivpf</b> <span>Best routes when costs are uncertain</span>
      </h1>
      <div class="commands">
        <Menu label="Examples">
          <ExamplesMenu />
        </Menu>
        <button onClick={() => (opening.value = {})}>Open…</button>
        <Menu label="Export">
          <ExportMenu />
        </Menu>
        <Menu label="Share">
          <ShareMenu />
        </Menu>
      </div>
      <ThemeSwitch />
    </header>
  );
}
