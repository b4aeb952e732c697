"""Which row holds the headers, which rows are items, and what each column means."""
