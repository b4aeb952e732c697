"""What the routes take and give, beyond the Problem and the Plan."""
