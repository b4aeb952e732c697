"""Materials, plates, leftovers and orders, and the reports on their ledger."""
