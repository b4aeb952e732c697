"""Materials, stock, orders and the ledger."""
