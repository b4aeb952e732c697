"""The shop's records: materials, stock, orders and the ledger."""
