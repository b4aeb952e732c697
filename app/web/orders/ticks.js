// The orders that are ticked. They outlive a search, another page of the list and a reload.

class Ticks {
  #key;

  /** @param {string} key */
  constructor(key) {
    this.#key = key;
  }

  /** @returns {string[] | null} Null until a choice is made. */
  get ids() {
    return JSON.parse(sessionStorage.getItem(this.#key) ?? "null");
  }

  set ids(ids) {
    sessionStorage.setItem(this.#key, JSON.stringify(ids));
  }
}

export const orderTicks = new Ticks("offcut.ticks.orders");
export const batchTicks = new Ticks("offcut.ticks.batches");
