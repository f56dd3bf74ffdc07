import { batch, computed, signal, type Signal } from "@preact/signals";
import type { Edit } from "./edits.js";
import { decodeWork, encodeWork, UnreadableError } from "./encoding.js";
import { begin, record, redo, undo, type History } from "./history.js";
import type { Saver } from "./saver.js";
import { isShareFragment, sharedWork } from "./share-link.js";
import type { Settings, Work } from "./work.js";

/** A shared network on show, and the user's own work waiting behind it. */
interface Visit {
  /** Where the tab's storage keeps the changes to it. */
  readonly key: string;
  readonly own: History;
  readonly ownLastSaved: Work;
}

/** The work on screen, its history, and where it is saved. */
export class Session {
  readonly #history: Signal<History>;
  readonly #visit = signal<Visit | null>(null);
  readonly #tab: () => Storage;
  #lastSaved: Work;

  readonly work = computed((): Work => this.#history.value.present);
  readonly undoLabel = computed((): string | undefined => this.#history.value.past.at(-1)?.label);
  readonly redoLabel = computed((): string | undefined => this.#history.value.future.at(-1)?.label);
  readonly visiting = computed(() => this.#visit.value !== null);
  /** Something that went wrong once, shown until it is dismissed. */
  readonly warning = signal<string | null>(null);

  /** `tab` is storage that ends with the tab. It is called on every use, since reaching for it can throw. */
  constructor(
    readonly saver: Saver,
    tab: () => Storage,
    work: Work,
  ) {
    this.#tab = tab;
    this.#lastSaved = work;
    this.#history = signal(begin(work));
  }

  edit(edit: Edit): void {
    this.#history.value = record(this.#history.value, edit.label, edit.apply(this.work.value));
  }

  configure(settings: Partial<Settings>): void {
    const { present } = this.#history.value;
    const configured = { ...present, settings: { ...present.settings, ...settings } };
    this.#history.value = { ...this.#history.value, present: configured };
  }

  undo(): void {
    if (this.#history.value.past.at(-1)?.opens) this.saver.setAside(this.work.value);
    this.#history.value = undo(this.#history.value);
  }

  redo(): void {
    if (this.#history.value.future.at(-1)?.opens) this.saver.setAside(this.work.value);
    this.#history.value = redo(this.#history.value);
  }

  /** Makes other work the user's own, setting aside what it replaces. */
  open(work: Work): void {
    batch(() => {
      this.leave();
      this.saver.setAside(this.work.value);
      this.#history.value = record(this.#history.value, `opening ${work.name}`, work, true);
    });
  }

  /** Shows what a share link holds, leaving the saved work as it is. Any other fragment ends the visit. */
  follow(fragment: string): void {
    batch(() => {
      this.leave();
      if (!isShareFragment(fragment)) return;
      try {
        this.#enter(sharedWork(fragment), `ivpf-demo/link/${fragment}`);
      } catch (error) {
        if (!(error instanceof UnreadableError)) throw error;
        this.warning.value = `That share link ${error.message}, so it was not opened.`;
      }
    });
  }

  /** Goes back from a shared network to the user's own work. */
  leave(): void {
    if (this.visiting.value && this.work.value.edited) this.saver.setAside(this.work.value);
    this.#endVisit();
  }

  /** Makes the shared network the user's own work. */
  keep(): void {
    const shared = this.work.value;
    batch(() => {
      this.#endVisit();
      this.open({ ...shared, edited: true });
    });
  }

  /** Writes the work if it has changed, with any that was set aside. */
  save(): Promise<void> {
    const [work, visit] = [this.work.value, this.#visit.value];
    const changed = work !== this.#lastSaved;
    this.#lastSaved = work;
    if (changed && visit) this.#inTab((tab) => tab.setItem(visit.key, encodeWork(work)));
    return this.saver.save(changed && !visit ? work : undefined);
  }

  #enter(shared: Work, key: string): void {
    void this.save();
    this.#visit.value = { key, own: this.#history.value, ownLastSaved: this.#lastSaved };
    const text = this.#inTab((tab) => tab.getItem(key));
    this.#lastSaved = text ? decodeWork(text) : shared;
    this.#history.value = begin(this.#lastSaved);
  }

  #endVisit(): void {
    const visit = this.#visit.value;
    if (!visit) return;
    this.#inTab((tab) => tab.removeItem(visit.key));
    this.#lastSaved = visit.ownLastSaved;
    batch(() => {
      this.#visit.value = null;
      this.#history.value = visit.own;
    });
  }

  #inTab<T>(action: (tab: Storage) => T): T | undefined {
    try {
      return action(this.#tab());
    } catch (error) {
      if (!(error instanceof DOMException)) throw error;
      this.warning.value =
        "Changes to a shared network will not outlast a reload: this tab's storage is full or switched off.";
    }
  }
}
