"""What ties plans to the shop: batches, worksheets, costs and events."""
