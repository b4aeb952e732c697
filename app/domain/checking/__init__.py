"""What a Problem must be to be admitted, and a Plan to be valid."""
