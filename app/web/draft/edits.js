// The states that a cut list went through, for undo and redo.

const MOST_STEPS = 200; // each holds a reference to every row

/** It runs on every row at every key, so it allocates nothing. */
function alike(a, b) {
  if (!b) return false;
  for (const key in a) if (a[key] !== b[key]) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}

export class Edits {
  #list;
  #states = [];
  #at = -1;
  #cell;

  constructor(list) {
    this.#list = list;
  }

  clear() {
    [this.#states, this.#at, this.#cell] = [[], -1, null];
  }

  /**
   * Notes the list as it stands. What is typed into one `cell` in a row is one step.
   * @param {unknown} [cell]
   */
  record(cell) {
    const { unit, plates, saw } = this.#list;
    const last = this.#states[this.#at];
    const rows = this.#list.rows.map((row, index) =>
      alike(row, last?.rows[index]) ? last.rows[index] : { ...row },
    );
    const matches = JSON.stringify(this.#list.matches);
    if (last?.unit === unit && last.matches === matches && last.rows.length === rows.length) {
      if (rows.every((row, index) => row === last.rows[index])) return;
    }
    const kept = this.#states.slice(0, cell && cell === this.#cell ? this.#at : this.#at + 1);
    this.#states = [...kept.slice(-MOST_STEPS), { rows, matches, unit, plates, saw }];
    [this.#at, this.#cell] = [this.#states.length - 1, cell];
  }

  /** @param {number} step -1 undoes, and 1 redoes. */
  can = (step) => this.#at + step in this.#states;

  /** Returns the index of the first row that changes, or -1. */
  take(step) {
    const { rows, matches, ...inUnit } = this.#states[(this.#at += step)];
    const first = rows.findIndex((row, index) => !alike(row, this.#list.rows[index]));
    if (inUnit.unit !== this.#list.unit) Object.assign(this.#list, inUnit);
    this.#list.rows = rows.map((row) => ({ ...row }));
    this.#list.matches = JSON.parse(matches);
    this.#cell = null;
    return first;
  }
}
