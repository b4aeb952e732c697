"""Lists of parts, plates and leftovers, read from CSV, TSV and XLSX as people save them."""
