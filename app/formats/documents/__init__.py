"""The shop's documents: printout, labels, tables and CAD drawing. `export.render` makes each."""
