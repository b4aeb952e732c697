// Where the rows of a pasted list went when its text was edited.

// A quoted cell with a line break in it: then a line is not a row.
const BROKEN_CELL = /(?:^|[\t,;|]) *"[^"\n]*\n/m;

/**
 * @param {string} before
 * @param {string} after
 */
export function textEdit(before, after) {
  const [old, now] = [before.split("\n"), after.split("\n")];
  const shorter = Math.min(old.length, now.length);
  let [above, below] = [0, 0];
  while (above < shorter && old[above] === now[above]) above++;
  while (above + below < shorter && old.at(-1 - below) === now.at(-1 - below)) below++;
  const [removed, added] = [old, now].map((lines) => lines.slice(above, lines.length - below));
  const untouched = [...old.slice(0, above), ...old.slice(old.length - below)];
  const linesAreRows = !BROKEN_CELL.test(before) && !BROKEN_CELL.test(after);
  return {
    /** How many rows that hold something are as they were. */
    untouched: untouched.filter((line) => line.trim()).length,
    /** Several rows were written over at once, as by a paste. */
    overwrote: removed.length > 1 && added.length > 0,
    /**
     * A row's new number, or null if it was changed or removed.
     * @param {number} row
     */
    rowAfter(row) {
      if (!linesAreRows) return null;
      if (row <= above) return row;
      if (row > old.length - below) return row + now.length - old.length;
      const [line, count] = [old[row - 1], (lines) => lines.filter((each) => each === line).length];
      return count(removed) === 1 && count(added) === 1 ? above + added.indexOf(line) + 1 : null;
    },
  };
}
