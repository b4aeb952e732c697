"""The shop's documents: printout, labels, tables and CAD drawing. `export.make` makes each."""
