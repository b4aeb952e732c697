"""offcut: guillotine cutting plans, with proofs."""
