import { render } from "preact";
import { App } from "./app.js";
import { acceptDropAndPaste, followLinks, keepSaved, listenForKeys } from "./state/page-events.js";
import "./styles/index.css";

keepSaved();
followLinks();
acceptDropAndPaste();
listenForKeys();
document.querySelector(".unserved")?.remove();
render(<App />, document.getElementById("app") as HTMLElement);
